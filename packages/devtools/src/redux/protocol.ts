import type { Json } from '@segstore/store'

/** What the extension sends. Only a `DISPATCH` has a payload, which is a button of its monitor. */
export interface Message {
  readonly type: string
  readonly payload?: {
    readonly type: string
    readonly actionId?: number
    readonly index?: number
    readonly status?: boolean
  }
  /** For a jump or a rollback, the text of the state that the monitor holds there. */
  readonly state?: string
}

/** The connection to the list of actions that the extension shows for one store. */
export interface Monitor {
  /** Empties the monitor's log, which also makes it forget that it is paused. */
  init(state: Json, lifted?: { isPaused: boolean }): void
  send(action: Json, state: Json): void
  subscribe(listener: (message: Message) => void): unknown
  unsubscribe(): void
  error(message: string): void
}

interface Extension {
  connect(config: { name?: string; instanceId?: string; maxAge: number; features: object }): Monitor
}

/** The disabled features would need a reducer to replay, or whole states where the monitor has only previews. */
const FEATURES = {
  jump: true,
  pause: true,
  // Skipping is refused, but without this the monitor hides each action's Jump button too.
  skip: true,
  dispatch: false,
  export: false,
  import: false,
  lock: false,
  persist: false,
  reorder: false,
  sync: false,
  test: false,
}

const idsInUse = new Set<string>()

/**
 * The instance id for a store, which is its name made unique. A panel that opens late gets one instance without its
 * name, and labels that instance by its id. The id is never a bare number, as the extension assigns those itself.
 */
function idFor(name: string): string {
  let id = name
  for (let n = 2; idsInUse.has(id) || /^\d+$/.test(id); n++) id = `${name} (${n})`
  return id
}

/** Connects to the extension, if there is one. */
export function connectMonitor(name: string | undefined, maxAge: number): Monitor | undefined {
  const page = globalThis as { window?: { __REDUX_DEVTOOLS_EXTENSION__?: Extension } }
  const extension = page.window?.__REDUX_DEVTOOLS_EXTENSION__
  if (!extension) return undefined
  if (!name) return extension.connect({ maxAge, features: FEATURES })
  const instanceId = idFor(name)
  const connection = extension.connect({ name, instanceId, maxAge, features: FEATURES })
  idsInUse.add(instanceId)
  return {
    ...connection,
    unsubscribe() {
      idsInUse.delete(instanceId)
      connection.unsubscribe()
    },
  }
}
