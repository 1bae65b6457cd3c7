import { session } from './session'

const MANY_ROWS = 50_000

/** Lets the browser paint `label` before work that can block it for seconds. */
export function afterLabel(label: string, work: () => void): void {
  session.busy.set(label)
  requestAnimationFrame(() =>
    setTimeout(() => {
      session.busy.set(null)
      work()
    }),
  )
}

/** Does work on a few rows at once, and on many after a label. */
export function whileBusy(label: string, rows: number, work: () => void): void {
  if (rows < MANY_ROWS) work()
  else afterLabel(label, work)
}
