import 'fake-indexeddb/auto'
import { linkTo } from '@segstore/store'
import { createHistory, createStore, value } from 'segstore'
import { connectReduxDevtools } from 'segstore/devtools'
import { persist } from 'segstore/persist'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { held } from '../../live/test/collected'
import { fail, numbers, table } from '../../store/test/fixtures'
import { Session } from '../src/inspector/session'
import { installExtension } from './redux-extension'
import { coreOf } from '../../store/src/core/core'

/** A connected store whose `n` was 2, and has been set to each of `values`. */
function connected(values = [3, 4, 5], options = {}, extension = {}) {
  const monitor = installExtension(extension)
  const store = numbers()
  const { close } = connectReduxDevtools(store, options)
  for (const n of values) store.update(() => store.n.set(n), { label: `to ${n}` })
  return { monitor, store, n: store.n, close, commits: record(store.commits).values }
}

describe('connectReduxDevtools', () => {
  it('does nothing without the extension', () => {
    const store = numbers()
    const { close } = connectReduxDevtools(store)
    expect([coreOf('test', store).listeners.size, close()]).toEqual([0, undefined])
  })

  it('refuses bad arguments, with or without the extension', () => {
    expect(() => connectReduxDevtools({})).toThrow('is not a store')
    for (const options of [{ maxAge: 1 }, { maxAge: Infinity }, { maxBytes: '9000' }])
      expect(() => connectReduxDevtools(numbers(), options)).toThrow('Pass a whole number from')
  })

  it('refuses options that are no object, as history and record do', async () => {
    const message = 'is not an object of options'
    expect(() => connectReduxDevtools(numbers(), null)).toThrow(message)
    expect(() => createHistory(numbers(), 2)).toThrow(message)
    await expect(record(numbers().n).next(5)).rejects.toThrow(message)
  })

  it("ends the Inspector's travel when it jumps, and leaves a later one alone", () => {
    const monitor = installExtension({})
    const store = numbers()
    const { close } = connectReduxDevtools(store)
    const session = new Session(linkTo('test', store), 10)
    session.record()
    session.open(() => {})
    for (const n of [3, 4]) store.n.set(n)
    const shown = () => {
      const { isTravelling, shownBy = 'itself' } = session.getPanelState()
      return [store.n.get(), isTravelling && shownBy]
    }
    for (const actionId of [1, 2]) {
      session.returnToPresent()
      session.travel(0)
      expect(shown()).toEqual([2, 'itself'])
      monitor.post({ type: 'DISPATCH', payload: { type: 'JUMP_TO_ACTION', actionId } })
      expect(shown()).toEqual(actionId === 1 ? [3, 'Redux DevTools'] : [4, false])
    }
    monitor.post({ type: 'DISPATCH', payload: { type: 'JUMP_TO_ACTION', actionId: 1 } })
    session.travel(0)
    close()
    expect(shown()).toEqual([2, 'itself'])
  })

  it('switches on only the features that it needs, and ignores the others', () => {
    const { monitor, n, commits } = connected([3], { name: 'Numbers' })
    const { features, ...config } = monitor.config
    expect(config).toEqual({ name: 'Numbers', instanceId: 'Numbers', maxAge: 50 })
    expect(Object.keys(features).filter((name) => features[name])).toEqual([
      'jump',
      'pause',
      'skip',
    ])
    for (const type of ['REORDER_ACTION', 'IMPORT_STATE', 'SWEEP']) monitor.press(type)
    monitor.post({ type: 'ACTION', payload: '{ type: "RESET" }' })
    monitor.post({ type: 'START' })
    expect([n.get(), commits, monitor.errors]).toEqual([3, [], []])
  })

  it('sends each commit with its patches and its state, in order', () => {
    const { monitor, store } = connected([])
    store.n.subscribe((n) => n === 7 && store.list.pop())
    store.update(() => store.n.set(7), { label: 'seven', origin: 'server' })
    expect(() => store.update(() => [store.n.set(8), fail()])).toThrow()
    expect(monitor.log.map(({ action, state }) => [action, state])).toEqual([
      [{ type: '@@INIT' }, { list: [1, 2, 3], n: 2, '@version': 0 }],
      [
        { type: 'seven', origin: 'server', patches: [{ op: 'replace', path: ['n'], value: 7 }] },
        { list: [1, 2, 3], n: 7, '@version': 1 },
      ],
      [
        { type: 'list', origin: 'local', patches: [{ op: 'remove', path: ['list', 2] }] },
        { list: [1, 2], n: 7, '@version': 2 },
      ],
    ])
  })

  it('shows its own fault in the monitor, and lets the write stand', () => {
    const { monitor, n } = connected([])
    const broken = Object.defineProperty(new (class {})(), 'x', { get: fail, enumerable: true })
    n.set(broken)
    expect([n.get() === broken, monitor.errors]).toEqual([true, ['Error: no']])
  })

  it.each([
    ['close()', ({ close }) => [close(), close()]],
    ['dispose()', ({ store }) => store.dispose()],
  ])('returns to the present and lets go on %s', (_, end) => {
    const setUp = connected()
    setUp.monitor.jump(0)
    end(setUp)
    const { listeners } = coreOf('test', setUp.store)
    expect([setUp.n.get(), setUp.monitor.connected, listeners.size]).toEqual([5, false, 0])
  })

  it('holds only the first state and the last maxAge', async () => {
    installExtension()
    const store = createStore({ box: value({ n: 0 }) })
    connectReduxDevtools(store, { maxAge: 3 })
    const refs = [new WeakRef(store.box.get())]
    for (let n = 1; n < 10; n++) {
      store.box.set({ n })
      refs.push(new WeakRef(store.box.get()))
    }
    // The oldest kept version may point to the one before it.
    expect((await held(refs)).map(Number).join('')).toMatch(/^100000[01]111$/)
    expect(store.box.get().n).toBe(9)
  })
})

describe('a jump', () => {
  it('changes what readers see, and makes no commit', () => {
    const { monitor, store, n, commits } = connected()
    const history = createHistory(store)
    const seen = record(n)
    monitor.jump(1)
    monitor.press('JUMP_TO_STATE', { index: 0 }, monitor.log[0].state)
    monitor.jump(-1)
    expect([seen.values, commits, history.canUndo.get()]).toEqual([[5, 3, 2, 5], [], false])
    expect(monitor.log).toHaveLength(4)
  })

  it('shows the rows themselves, and not their previews', () => {
    const monitor = installExtension()
    const items = Array.from({ length: 5000 }, (_, id) => ({ id, n: BigInt(id) }))
    const { store, rows } = table(items)
    connectReduxDevtools(store)
    const seen = record(rows.byKey(4999))
    rows.pop()
    monitor.jump(0)
    expect(seen.values).toEqual([items[4999], undefined, items[4999]])
    expect(seen.latest).toBe(items[4999])
  })

  it('loses no write that is made meanwhile', () => {
    const { monitor, n } = connected()
    monitor.jump(1)
    n.update((x) => x + 1)
    expect([n.get(), monitor.log.at(-1).state.n]).toEqual([3, 6])
    monitor.jump(-1)
    n.set(7)
    expect(n.get()).toBe(7)
  })

  it.each([
    ['maxAge has dropped some', { maxAge: 3 }, {}],
    ['the extension filters some out', {}, { hides: ({ type }) => type === 'to 4' }],
  ])('finds every listed state when %s', (_, options, extension) => {
    const { monitor, n } = connected([3, 4, 5, 6, 7], options, extension)
    const shown = monitor.log.map((_, index) => (monitor.jump(index), n.get()))
    expect(shown).toEqual(monitor.log.map(({ state }) => state.n))
  })

  it('goes by the number of its action if it carries no state', () => {
    const { monitor, n } = connected([3, 4, 5, 6], { maxAge: 3 })
    const seen = record(n)
    monitor.press('JUMP_TO_ACTION', { actionId: 3 })
    monitor.press('JUMP_TO_ACTION', { actionId: 0 })
    monitor.press('JUMP_TO_STATE', { index: 1 })
    expect(seen.values).toEqual([6, 5, 4, 5])
  })

  it('says so if the state is no longer kept', () => {
    const { monitor, n } = connected([3, 4, 5], { maxAge: 2 }, { hides: () => true })
    monitor.jump(0)
    expect([n.get(), monitor.errors]).toEqual([5, [expect.stringContaining('Raise maxAge')]])
  })

  it('ends when the monitor closes', () => {
    const { monitor, n } = connected()
    const seen = record(n)
    monitor.jump(1)
    monitor.post({ type: 'STOP' })
    expect(seen.values).toEqual([5, 3, 5])
  })
})

describe('the other buttons', () => {
  const pause = (monitor, status) => monitor.press('PAUSE_RECORDING', { status })

  it('pause stops the log but not the store, and one action stands for the gap', () => {
    const { monitor, n } = connected([3])
    pause(monitor, true)
    pause(monitor, false)
    pause(monitor, true)
    n.set(4)
    n.set(5)
    const seen = record(n)
    monitor.jump(0)
    monitor.jump(-1)
    pause(monitor, false)
    monitor.jump(1)
    expect([monitor.types, seen.values]).toEqual([
      ['@@INIT', 'to 3', '@@RESUMED'],
      [5, 2, 5, 3],
    ])
    expect(monitor.log[2]).toMatchObject({ action: { commits: 2 }, state: { n: 5 } })
  })

  it('commit starts a new log at the present, and writes nothing', () => {
    const { monitor, n, commits } = connected()
    monitor.jump(1)
    monitor.press('COMMIT')
    expect([monitor.types, monitor.log[0].state.n, n.get(), commits]).toEqual([
      ['@@INIT'],
      5,
      5,
      [],
    ])
  })

  it('a new log stays paused', () => {
    const { monitor } = connected()
    pause(monitor, true)
    monitor.press('COMMIT')
    expect(monitor.showsPaused).toBe(true)
  })

  it.each([
    ['ROLLBACK', 5],
    ['RESET', 2],
  ])('%s is one real commit, which undo leaves alone', (button, expected) => {
    const { monitor, store, n, commits } = connected()
    monitor.press('COMMIT')
    store.list.pop()
    n.set(6)
    n.set(7)
    const history = createHistory(store)
    monitor.jump(2)
    const seen = record(n)
    commits.length = 0
    monitor.press(button)
    expect(commits).toMatchObject([{ label: button.toLowerCase(), origin: 'devtools' }])
    expect([seen.values, history.undo()]).toEqual([[6, expected], false])
    expect(store.update(() => store.toJSON())).toEqual({ list: [1, 2, 3], n: expected })
    expect(monitor.log.map(({ state }) => state.n)).toEqual([expected])
  })

  it.each(['ROLLBACK', 'RESET'])('%s keeps a stored state that loaded later', async (button) => {
    const options = { name: `redux ${button}` }
    const earlier = numbers()
    const saving = persist(earlier, options)
    earlier.n.set(40)
    await saving.close()

    const { monitor, store, n } = connected([])
    const storage = persist(store, options)
    await storage.ready
    n.set(41)
    monitor.press(button)
    expect(n.get()).toBe(40)
    await storage.close()
  })

  it('rollback goes to the oldest state that is listed', () => {
    const { monitor, n } = connected([3, 4, 5, 6], { maxAge: 3 })
    monitor.press('ROLLBACK')
    expect(n.get()).toBe(4)
  })

  it('the new log lists what subscribers write in answer to a reset', () => {
    const { monitor, store, n } = connected()
    n.subscribe((x) => x === 2 && store.list.pop())
    monitor.press('RESET')
    expect(monitor.log.map(({ state }) => state.list.length)).toEqual([3, 2])
  })
})
