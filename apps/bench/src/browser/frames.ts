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

/** The milliseconds of script between each frame's mark and the next, on the marks' thread. */
function scriptByFrame(events: TraceEvent[]): number[] {
  const sorted = events.toSorted((a, b) => a.ts - b.ts)
  const marks = sorted.filter((e) => e.name === 'TimeStamp' && e.args?.data?.message === 'frame')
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
    return script / 1000
  })
}

/** Traces a page for a while, and gives the milliseconds of script in each of its frames. */
export async function traceFrames(page: Page, ms: number): Promise<number[]> {
  const browser = page.context().browser()!
  await browser.startTracing(page, { categories: ['-*', 'devtools.timeline', 'v8.execute'] })
  await page.evaluate(async (ms) => {
    for (const end = performance.now() + ms; performance.now() < end;) {
      await new Promise(requestAnimationFrame)
      console.timeStamp('frame')
    }
  }, ms)
  const trace = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] }
  return scriptByFrame(trace.traceEvents)
}
