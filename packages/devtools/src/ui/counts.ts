export const formatCount = (count: number): string => count.toLocaleString('en-US')

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`

/** Milliseconds, to the tenth that browsers measure. Less than that gives `undefined`. */
export const formatMs = (ms: number): string | undefined =>
  ms < 0.05 ? undefined : `${ms < 100 ? ms.toFixed(1) : formatCount(Math.round(ms))} ms`
