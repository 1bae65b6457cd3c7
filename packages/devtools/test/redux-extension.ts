import { onTestFinished, vi } from 'vitest'

const TAB = 7

/**
 * Enters a message in a table of instances. The background and the panel each have such a table. An
 * instance takes its name and features from the first message that is heard of it, and keeps them.
 */
function enter(instances, { type, key, name, features, maxAge, log, action, state }) {
  if (!instances.has(key))
    instances.set(key, { name: name ?? key, features: features ?? { skip: true }, log: [] })
  const instance = instances.get(key)
  if (type === 'STATE') return void (instance.log = structuredClone(log))
  if (type === 'INIT') instance.log = []
  const id = (instance.log.at(-1)?.id ?? -1) + 1
  instance.log.push({ id, action: JSON.parse(action), state: JSON.parse(state) })
  // Past `maxAge` the second entry goes, and its state becomes that of action 0.
  if (instance.log.length > maxAge) instance.log[0].state = instance.log.splice(1, 1)[0].state
}

/**
 * Stands in for Redux DevTools 3.2, as it treats `connect()` clients: its script in the page, its
 * background, which hears everything, and its panel, which hears only while it is open. It gives the
 * first connection's monitor; `monitors` has them all. `START` arrives after an `await`.
 */
export function installExtension({ hides = (_action) => false, open = true } = {}) {
  const background = new Map()
  let panel = open ? new Map() : undefined
  let heardLast
  let lastId = 0
  const listeners = new Map()
  const monitors = []

  const toPage = (message, id?) =>
    listeners.forEach((all, to) => (id ?? to) === to && all.forEach((it) => it(message)))
  const start = () => queueMicrotask(() => toPage({ type: 'START' }))

  function createMonitor() {
    const key = () => `${TAB}/${monitor.id}`
    const monitor = {
      id: undefined,
      config: undefined,
      sizes: [],
      errors: [],
      showsPaused: false,
      dropping: false,
      get name() {
        return panel.get(key())?.name
      },
      /** What the panel lists. Each has `id`, `action` and `state`. */
      get log() {
        return panel.get(key())?.log ?? []
      },
      get types() {
        return monitor.log.map(({ action }) => action.type)
      },
      get connected() {
        return listeners.has(monitor.id)
      },
      post: (message) => toPage(message, monitor.id),
      press(type, details = {}, state = undefined) {
        if (type === 'ROLLBACK') state = background.get(key()).log[0].state
        if (type === 'PAUSE_RECORDING') monitor.dropping = monitor.showsPaused = details.status
        const payload = { type, ...details }
        monitor.post({ type: 'DISPATCH', payload, state: JSON.stringify(state) })
      },
      /** The panel sends an action's number, and the background adds the state from its own list. */
      jump(index) {
        if (!panel.get(key()).features.skip) throw new Error('Without skip, there is no Jump.')
        const { id } = monitor.log.at(index)
        const { state } = background.get(key()).log.find((entry) => entry.id === id)
        monitor.press('JUMP_TO_ACTION', { actionId: id }, state)
      },
      relay(message, action, state) {
        const texts = { action: JSON.stringify(action), state: JSON.stringify(state) }
        monitor.sizes.push(Buffer.byteLength(texts.action + texts.state))
        heardLast = key()
        for (const instances of panel ? [background, panel] : [background])
          enter(instances, { ...message, ...texts, key: key() })
      },
    }
    return monitor
  }

  const first = Object.assign(createMonitor(), {
    monitors,
    /** A new panel is told of one instance alone, without its name or features. */
    openPanel() {
      panel = new Map()
      start()
      if (heardLast)
        enter(panel, { type: 'STATE', key: heardLast, log: background.get(heardLast).log })
    },
    closePanel() {
      panel = undefined
      toPage({ type: 'STOP' })
    },
  })

  function connect(config) {
    const id = config.instanceId || ++lastId
    const { name = `Instance ${id}`, features, maxAge } = config
    const monitor = Object.assign(monitors.length ? createMonitor() : first, { id, config })
    monitors.push(monitor)
    listeners.set(id, [])
    // Every instance in the page hears the `START` that answers a new one.
    if (panel) start()
    return {
      init(state, lifted) {
        monitor.showsPaused = !!lifted?.isPaused
        monitor.dropping ||= monitor.showsPaused
        monitor.relay({ type: 'INIT', name, features }, { type: '@@INIT' }, state)
      },
      send(action, state) {
        if (!monitor.dropping && !hides(action))
          monitor.relay({ type: 'ACTION', name, maxAge }, action, state)
      },
      subscribe: (listener) => listeners.get(id).push(listener),
      unsubscribe: () => listeners.delete(id),
      error: (message) => monitor.errors.push(message),
    }
  }
  if (typeof window === 'undefined') vi.stubGlobal('window', globalThis)
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect })
  onTestFinished(() => void vi.unstubAllGlobals())
  return first
}
