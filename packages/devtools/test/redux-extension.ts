import { onTestFinished, vi } from 'vitest'

/**
 * Stands in for the extension and its monitor, as they treat a `connect()` client. Everything crosses
 * as text. Past `maxAge` the second entry goes, and its state becomes that of action 0.
 */
export function installExtension({ hides = (_action) => false } = {}) {
  let listeners = []
  let dropping = false
  let nextId = 0
  const monitor = {
    config: undefined,
    /** Each has `id`, `action` and `state`. */
    log: [],
    sizes: [],
    errors: [],
    showsPaused: false,
    get connected() {
      return listeners.length > 0
    },
    get types() {
      return monitor.log.map(({ action }) => action.type)
    },
    post: (message) => listeners.forEach((listener) => listener(message)),
    press(type, details = {}, state = type === 'ROLLBACK' ? monitor.log[0].state : undefined) {
      if (type === 'PAUSE_RECORDING') dropping = monitor.showsPaused = details.status
      monitor.post({
        type: 'DISPATCH',
        payload: { type, ...details },
        state: JSON.stringify(state),
      })
    },
    jump(index) {
      const { id, state } = monitor.log.at(index)
      monitor.press('JUMP_TO_ACTION', { actionId: id }, state)
    },
  }
  const enter = (action, state) => {
    const texts = [action, state].map((it) => JSON.stringify(it))
    monitor.sizes.push(Buffer.byteLength(texts.join('')))
    monitor.log.push({ id: nextId++, action: JSON.parse(texts[0]), state: JSON.parse(texts[1]) })
    if (monitor.log.length > monitor.config.maxAge)
      monitor.log[0].state = monitor.log.splice(1, 1)[0].state
  }
  const connect = (config) => {
    monitor.config = config
    return {
      init(state, lifted) {
        monitor.log = []
        monitor.showsPaused = !!lifted?.isPaused
        nextId = 0
        enter({ type: '@@INIT' }, state)
      },
      send: (action, state) => dropping || hides(action) || enter(action, state),
      subscribe: (listener) => listeners.push(listener),
      unsubscribe: () => (listeners = []),
      error: (message) => monitor.errors.push(message),
    }
  }
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect } })
  onTestFinished(() => void vi.unstubAllGlobals())
  return monitor
}
