import { connectReduxDevtools } from 'segstore/devtools'
import { describe, expect, it, onTestFinished } from 'vitest'
import { numbers } from '../../store/test/fixtures'
import { installExtension } from './redux-extension'

const delivered = () => Promise.resolve()

/** The `n` of a connected store. It is 2 at first. */
function connect(options = {}) {
  const store = numbers()
  const { close } = connectReduxDevtools(store, options)
  onTestFinished(close)
  return { n: store.n, close }
}

const listed = (monitor) => monitor.log.map(({ state }) => state.n)
const reached = (monitor, n) => monitor.log.map((_, index) => (monitor.jump(index), n.get()))

describe('a panel that was open first', () => {
  it('has a Jump button, and lists what was written before START arrived', async () => {
    const monitor = installExtension()
    const { n } = connect({ name: 'Left' })
    n.set(3)
    await delivered()
    n.set(4)
    expect([monitor.name, listed(monitor)]).toEqual(['Left', [2, 3, 4]])
    expect(reached(monitor, n)).toEqual([2, 3, 4])
  })

  it('is told that Skip does nothing', () => {
    const monitor = installExtension()
    const { n } = connect()
    n.set(3)
    monitor.press('TOGGLE_ACTION', { id: 1 })
    expect([n.get(), monitor.errors]).toEqual([3, [expect.stringContaining('Use Jump')]])
  })

  it("keeps one store's list when another connects", async () => {
    const monitor = installExtension()
    connect().n.set(3)
    await delivered()
    connect()
    await delivered()
    expect(monitor.monitors.map(listed)).toEqual([[2, 3], [2]])
  })
})

describe('a panel that opens later', () => {
  async function twoStores(options = {}) {
    const extension = installExtension({ open: false })
    const stores = ['Left', 'Right'].map((name) => connect({ name, ...options }))
    for (const n of [3, 4]) stores.forEach((store, index) => store.n.set(n + 10 * index))
    extension.openPanel()
    await delivered()
    stores.forEach((store, index) => store.n.set(5 + 10 * index))
    return { monitors: extension.monitors, stores }
  }

  it.each([
    [50, [2, 3, 4, 5], [2, 13, 14, 15]],
    [2, [4, 5], [14, 15]],
  ])('jumps to the states that it lists, with a maxAge of %i', async (maxAge, ...states) => {
    const { monitors, stores } = await twoStores({ maxAge })
    expect(monitors.map((monitor, i) => reached(monitor, stores[i].n))).toEqual(states)
    expect(monitors.map(listed)).toEqual(states)
  })

  it('shows the name of each store', async () => {
    const { monitors } = await twoStores()
    expect(monitors.map(({ name }) => name)).toEqual(['Left', '7/Right'])
  })

  it('finds the app in the present, as its list says', async () => {
    const monitor = installExtension()
    const { n } = connect()
    n.set(3)
    await delivered()
    monitor.jump(0)
    monitor.openPanel()
    await delivered()
    expect([n.get(), listed(monitor)]).toEqual([3, [2, 3]])
  })

  it('starts a paused store at the present, and still paused', async () => {
    const monitor = installExtension()
    const { n } = connect()
    n.set(3)
    await delivered()
    monitor.press('PAUSE_RECORDING', { status: true })
    monitor.closePanel()
    n.set(4)
    monitor.openPanel()
    await delivered()
    expect([listed(monitor), monitor.showsPaused]).toEqual([[4], true])
    monitor.press('PAUSE_RECORDING', { status: false })
    n.set(5)
    expect(reached(monitor, n)).toEqual([4, 5])
  })
})

describe('an instance id', () => {
  it('is never shared, whatever the names', () => {
    const { monitors } = installExtension()
    const stores = [undefined, '1', 'Twin', 'Twin'].map((name) => connect({ name }))
    stores.forEach(({ n }, index) => n.set(10 + index))
    expect(new Set(monitors.map(({ id }) => String(id))).size).toBe(4)
    monitors[2].jump(0)
    expect(stores.map(({ n }) => n.get())).toEqual([10, 11, 2, 13])
  })

  it('is used again after close(), so a remount leaves no dead entry', () => {
    const { monitors } = installExtension()
    connect({ name: 'Left' }).close()
    connect({ name: 'Left' })
    expect(monitors.map(({ id }) => id)).toEqual(['Left', 'Left'])
  })
})
