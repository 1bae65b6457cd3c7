import type { Page } from '@playwright/test'
import assert from 'node:assert/strict'

/** An event of Chromium's trace. Times are in microseconds. */
interface TraceEvent {
  name: string
  pid: number
  tid: number
  ts: number
  dur?: number
  args?: { data?: { message?: string } }
}

const SCRIPT = ['FunctionCall', 'EvaluateScript', 'EventDispatch', 'TimerFire', 'RunMicrotasks']

export interface TracedFrame {
  /** Milliseconds. */
  script: number
  /** Whether the pointer was dragged, or clicked a button, in it. */
  isStep: boolean
}

/** The script between each frame's mark and the next, on the marks' thread. */
function scriptByFrame(events: TraceEvent[]): TracedFrame[] {
  const sorted = events.toSorted((a, b) => a.ts - b.ts)
  const stamps = (message: string) =>
    sorted.filter((e) => e.name === 'TimeStamp' && e.args?.data?.message === message)
  const [marks, steps] = [stamps('frame'), stamps('step')]
  assert.ok(marks.length > 1, 'The trace has no frames.')
  const [{ pid, tid }] = marks
  const spans = sorted.filter((e) => e.pid === pid && e.tid === tid && SCRIPT.includes(e.name))
  return marks.slice(1).map(({ ts: end }, frame) => {
    // Spans nest, so each counts only from where the earlier ones end.
    let counted = marks[frame].ts
    let script = 0
    for (const { ts, dur = 0 } of spans) {
      const [from, to] = [Math.max(ts, counted), Math.min(ts + dur, end)]
      if (to <= from) continue
      script += to - from
      counted = to
    }
    const isStep = steps.some(({ ts }) => ts >= marks[frame].ts && ts < end)
    return { script: script / 1000, isStep }
  })
}

/** Traces a page during `work`, and gives its frames. */
export async function traceFrames(page: Page, work: () => Promise<void>): Promise<TracedFrame[]> {
  const browser = page.context().browser()!
  await browser.startTracing(page, { categories: ['-*', 'devtools.timeline', 'v8.execute'] })
  const marking = await page.evaluateHandle(async () => {
    const stop = new AbortController()
    const options = { capture: true, signal: stop.signal }
    const markStep = () => console.timeStamp('step')
    addEventListener('pointermove', ({ buttons }) => buttons && markStep(), options)
    addEventListener(
      'click',
      ({ target }) => target instanceof HTMLButtonElement && markStep(),
      options,
    )
    async function markFrames() {
      do {
        await new Promise(requestAnimationFrame)
        console.timeStamp('frame')
      } while (!stop.signal.aborted)
    }
    const done = markFrames()
    await new Promise(requestAnimationFrame)
    return { stop, done }
  })
  await work()
  await marking.evaluate(({ stop, done }) => (stop.abort(), done))
  const trace = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] }
  return scriptByFrame(trace.traceEvents)
}
