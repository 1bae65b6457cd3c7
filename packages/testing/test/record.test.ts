import { NEVER, of, Subject, throwError, timer } from 'rxjs'
import { record } from 'segstore/testing'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { numbers } from '../../live/test/watch'

afterEach(() => void vi.useRealTimers())

describe('record', () => {
  it('keeps every emission until it is stopped', () => {
    const { n } = numbers()
    const seen = record(n)
    const { values, stop } = seen
    n.set(3)
    stop()
    n.set(4)
    expect([values, seen.latest, seen.completed, seen.error]).toEqual([[2, 3], 3, false, undefined])
  })

  it('unsubscribes when it is stopped', () => {
    const source = new Subject()
    record(source).stop()
    expect(source.observed).toBe(false)
  })

  it('keeps an error, and leaves RxJS none to report', () => {
    vi.useFakeTimers()
    const seen = record(throwError(() => 'lost'))
    expect([seen.values, seen.latest, seen.error, seen.completed, vi.getTimerCount()]).toEqual([
      [],
      undefined,
      'lost',
      false,
      0,
    ])
  })

  it('keeps completion', () => {
    const store = numbers()
    const seen = record(store.n)
    store.dispose()
    expect([seen.values, seen.completed]).toEqual([[2], true])
  })

  it('refuses what cannot be subscribed to', () => {
    expect(() => record(numbers().list.get())).toThrow('record: an object has no subscribe()')
    expect(() => record(undefined)).toThrow(TypeError)
  })
})

describe('next', () => {
  it('gives the first emission after the call, to each caller', async () => {
    const { n } = numbers()
    const { next } = record(n)
    const early = [next(), next()]
    n.set(3)
    const late = next()
    n.set(4)
    n.set(5)
    expect(await Promise.all([...early, late])).toEqual([3, 3, 4])
  })

  it('waits without end if asked to', async () => {
    expect(await record(timer(20)).next({ timeout: Infinity })).toBe(0)
  })

  it('times out with what came before, the likely cause and the caller in its stack', async () => {
    const { list } = numbers([1, 2, 3, 4, 5, 6])
    const seen = record(list)
    list.push(7)
    const error = await seen.next({ timeout: 1 }).catch((error) => error)
    expect(error.message).toBe(
      'next: nothing was emitted within 1 ms. Emissions before the call: 2, the latest being [1, 2, 3, 4, 5, … 2 more]. A store emits before a write returns, and only for a change: read latest, or call next() before the write.',
    )
    expect(error.stack).toContain('record.test.ts')

    const again = seen.next()
    list.clear()
    expect((await again).size).toBe(0)
  })

  it('times out under fake timers, and says that they are', async () => {
    vi.useFakeTimers()
    await expect(record(timer(5)).next({ timeout: 1 })).rejects.toThrow(
      /Nothing was emitted before the call either. Timers are faked/,
    )
  })

  it('does not time out because fake timers skip ahead', async () => {
    vi.useFakeTimers()
    const emission = record(timer(60_000)).next()
    vi.advanceTimersByTime(60_000)
    expect(await emission).toBe(0)
  })

  it('leaves no timer that would keep the runner alive', async () => {
    const timers = () => process.getActiveResourcesInfo().filter((it) => it === 'Timeout').length
    const source = new Subject()
    const emission = record(source).next({ timeout: 50_000 })
    const waiting = timers()
    source.next(1)
    await emission
    expect(timers()).toBe(waiting - 1)
  })

  it.each([
    ['fails', (source) => source.error(new Error('lost')), 'lost'],
    ['completes', (source) => source.complete(), 'has completed, so nothing more will come'],
    ['is stopped', (_, seen) => seen.stop(), 'was stopped, so nothing more will come'],
  ])('rejects at once when the recording %s, and from then on', async (_, end, message) => {
    const source = new Subject()
    const seen = record(source)
    const pending = seen.next({ timeout: Infinity })
    end(source, seen)
    await expect(pending).rejects.toThrow(message)
    seen.stop()
    await expect(seen.next({ timeout: Infinity })).rejects.toThrow(message)
  })

  it('shows what was recorded when it rejects', async () => {
    await expect(record(of({ id: 1n }, new Set(['a']))).next()).rejects.toThrow(
      'It recorded [{ id: 1n }, Set ["a"]].',
    )
  })

  it('refuses a timeout that is no count', async () => {
    await expect(record(NEVER).next({ timeout: -1 })).rejects.toThrow(RangeError)
  })
})
