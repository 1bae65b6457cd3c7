import { Records } from '@segstore/store'
import { describe, expect, it } from 'vitest'
import { PendingCommit } from '../src/pending/pending'
import { Queue } from '../src/pending/queue'
import { Sender } from '../src/sending/sender'
import { Turns } from '../src/storage/turns'

// The queue and its sender, with no store and no real time.

const TIMEOUT = 30_000

async function settled() {
  for (let i = 0; i < 40; i++) await Promise.resolve()
}

function manualClock() {
  let time = 1_000_000
  const timers = new Set<any>()
  return {
    timers,
    now: () => time,
    after(ms, callback) {
      const timer = { at: time + ms, callback }
      timers.add(timer)
      return () => void timers.delete(timer)
    },
    async pass(ms) {
      const end = time + ms
      for (;;) {
        await settled()
        const [next] = [...timers].sort((a, b) => a.at - b.at)
        if (!next || next.at > end) return void (time = end)
        timers.delete(next)
        time = next.at
        next.callback()
      }
    },
  }
}

function setUp() {
  const clock = manualClock()
  const records = new Records<any>('pending')
  const queue = new Queue(records, { keysNamedBy: () => [], onRowChanged() {} })
  const tries = []
  const host = {
    takeTurn: (work) => work(false),
    cancelUndone() {},
    prepare() {
      const run = queue.firstRun()
      if (!run[0].sent)
        queue.freezePayload(
          run,
          run.flatMap(({ changes }) => changes),
        )
      return run[0]
    },
    store: () => undefined,
    save: (changes, context) =>
      new Promise((resolve, reject) => tries.push({ changes, ...context, resolve, reject })),
    answer: (commit) => queue.remove([commit]),
    publish() {},
  }
  const sender = new Sender(queue, host, clock, TIMEOUT)
  function add(id, fields = {}, isFromOtherTab = false) {
    const change = { type: 'remove', part: 'rows', key: id, previous: { id } } as const
    queue.add(
      Object.assign(new PendingCommit({ id, changes: [change], ...fields }, [{ change }]), {
        isFromOtherTab,
      }),
    )
    sender.wake()
  }
  const end = (how) => async (result?) => {
    await settled()
    tries.at(-1)[how](result)
    await settled()
  }
  const ids = () => tries.map(({ id }) => id)
  return {
    clock,
    records,
    queue,
    sender,
    tries,
    ids,
    add,
    answer: end('resolve'),
    fail: end('reject'),
  }
}

describe('the sender', () => {
  it('sends one commit at a time, oldest first, and leaves no timer', async () => {
    const { clock, queue, records, ids, add, answer } = setUp()
    add('a')
    add('b')
    await settled()
    expect(ids()).toEqual(['a'])
    await answer()
    await answer()
    expect([ids(), queue.list, records.version.size, clock.timers.size]).toEqual([
      ['a', 'b'],
      [],
      0,
      0,
    ])
  })

  it('sends the untried commits of a group as one, and adds none to a tried one', async () => {
    const { queue, tries, add, answer } = setUp()
    for (const id of 'ab') add(id, { group: 'g' })
    await settled()
    for (const id of 'cd') add(id, { group: 'g' })
    expect(queue.saves).toBe(2)
    await answer()
    expect(tries.map(({ changes }) => changes.map(({ key }) => key).join(''))).toEqual(['ab', 'cd'])
  })

  it('pauses twice as long after each failure, up to 30 s', async () => {
    const { clock, tries, add, fail } = setUp()
    add('a')
    for (const most of [500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]) {
      await fail(new Error('No'))
      const { length } = tries
      await clock.pass(most * 0.75 - 1)
      expect(tries).toHaveLength(length)
      await clock.pass(most * 0.25 + 1)
      expect(tries).toHaveLength(length + 1)
    }
  })

  it("keeps a server's pause, whatever the user or the network do, and stores it", async () => {
    const { clock, records, sender, tries, add, fail } = setUp()
    add('a')
    await fail({ retryAfter: 60_000 })
    expect(records.version.at(0).item.retryAt).toBe(clock.now() + 60_000)
    sender.retryNow()
    void sender.flush()
    await clock.pass(59_999)
    expect(tries).toHaveLength(1)
    await clock.pass(1)
    expect(tries).toHaveLength(2)
  })

  it('aborts a try that gets no answer, and makes it again under its id', async () => {
    const { clock, sender, tries, ids, add } = setUp()
    add('a')
    await clock.pass(TIMEOUT)
    expect([tries[0].signal.aborted, (sender.failure.error as Error).name]).toEqual([
      true,
      'TimeoutError',
    ])
    tries[0].resolve()
    await clock.pass(500)
    expect([ids(), tries.map(({ isRetry }) => isRetry)]).toEqual([
      ['a', 'a'],
      [false, true],
    ])
  })

  it('counts a commit as untried only while no try may have arrived', async () => {
    const { clock, queue, tries, add, fail } = setUp()
    const sealed = []
    add('a')
    for (const error of [{ isUnsent: true }, new Error('Lost'), { isUnsent: true }]) {
      await fail(error)
      sealed.push(!!queue.list[0].record.sent)
      await clock.pass(2000)
    }
    expect(sealed).toEqual([false, true, true])
    expect(tries.map(({ isRetry }) => isRetry)).toEqual([false, false, true, true])
  })

  it('holds a delayed commit and those behind it, until its time or a flush', async () => {
    const { clock, queue, sender, ids, add, answer } = setUp()
    add('a', { delayedUntil: clock.now() + 5000 })
    add('b', { delayedUntil: clock.now() + 9000 })
    add('c')
    await clock.pass(4999)
    expect([ids(), sender.waitsFor(queue.list[0])]).toEqual([[], 'delay'])
    await clock.pass(1)
    await answer()
    expect(ids()).toEqual(['a'])
    const flushed = sender.flush()
    await answer()
    await answer()
    await flushed
    expect(ids()).toEqual(['a', 'b', 'c'])
  })

  it("leaves another tab's commits to it for a second, once", async () => {
    const { clock, ids, add, answer } = setUp()
    add('a', {}, true)
    add('b', {}, true)
    await clock.pass(999)
    expect(ids()).toEqual([])
    await clock.pass(1)
    await answer()
    expect(ids()).toEqual(['a', 'b'])
  })

  it('aborts a try whose commit has left, and all when it is closed', async () => {
    const { clock, queue, sender, tries, add } = setUp()
    add('a')
    add('b')
    await settled()
    queue.remove([queue.list[0]])
    sender.wake()
    await settled()
    const flushed = sender.flush()
    sender.close(new Error('Closed'))
    await expect(flushed).rejects.toThrow('Closed')
    await settled()
    expect([tries.map(({ signal }) => signal.aborted), clock.timers.size]).toEqual([
      [true, true],
      0,
    ])
  })
})

describe('turns', () => {
  it('go on without a tab that holds its lock for longer than a try may take, and wait for it only once', async () => {
    const clock = manualClock()
    const held = []
    const lock = (name, work) =>
      name === 'sync' ? new Promise((resolve) => held.push(() => resolve(work()))) : work()
    const turns = new Turns({ storage: { lock, flush: async () => {} } } as any, clock, TIMEOUT)
    let runs = 0
    const take = () => turns.take(async () => void runs++)
    void take()
    await clock.pass(TIMEOUT)
    expect(runs).toBe(0)
    await clock.pass(1000)
    await take()
    expect([runs, held.length]).toEqual([2, 1])
    held[0]()
    await settled()
    void take()
    await settled()
    expect([runs, held.length]).toEqual([2, 2])
  })
})
