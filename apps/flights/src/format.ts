const whole = new Intl.NumberFormat('en-US')
const signed = new Intl.NumberFormat('en-US', { signDisplay: 'exceptZero' })
const tenths = new Intl.NumberFormat('en-US', {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
  signDisplay: 'negative',
})
const time = new Intl.DateTimeFormat('en-US', {
  month: 'short',
  day: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  hourCycle: 'h23',
  // The data holds local clock times without a zone, which UTC leaves as they are.
  timeZone: 'UTC',
})

export const formatNumber = (n: number): string => whole.format(n)
export const formatSigned = (n: number): string => signed.format(n)
export const formatDelay = (minutes: number): string => `${signed.format(minutes)} min`
export const formatMean = (n: number): string => tenths.format(n)
export const formatDuration = (ms: number): string =>
  `${ms < 100 ? tenths.format(ms) : whole.format(Math.round(ms))} ms`
export const formatTime = (epochMs: number): string => time.format(epochMs)
export const formatCount = (n: number, noun: string, plural = `${noun}s`): string =>
  `${formatNumber(n)} ${n === 1 ? noun : plural}`
export const formatError = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)
