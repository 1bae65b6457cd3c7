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

export interface Connection {
  /** Empties the monitor's log, which also makes it forget that it is paused. */
  init(state: Json, lifted?: { isPaused: boolean }): void
  send(action: Json, state: Json): void
  subscribe(listener: (message: Message) => void): unknown
  unsubscribe(): void
  error(message: string): void
}

interface Extension {
  connect(config: { name?: string; maxAge: number; features: object }): Connection
}

/** The rest would need a reducer to replay, or whole states where the monitor has only previews. */
const FEATURES = {
  jump: true,
  pause: true,
  dispatch: false,
  export: false,
  import: false,
  lock: false,
  persist: false,
  reorder: false,
  skip: false,
  sync: false,
  test: false,
}

/** Connects to the extension, if there is one. */
export function openConnection(name: string | undefined, maxAge: number): Connection | undefined {
  const page = globalThis as { window?: { __REDUX_DEVTOOLS_EXTENSION__?: Extension } }
  return page.window?.__REDUX_DEVTOOLS_EXTENSION__?.connect({ name, maxAge, features: FEATURES })
}
