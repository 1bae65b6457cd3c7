import { batch } from '@segstore/live'
import { transact, type CommitRecord, type Core, type Json } from '@segstore/store'
import { presentOf, show, type Moment } from '../travel'
import { actionOf, stateOf, versionIn } from './messages'
import type { Connection, Message } from './protocol'

/** A state that the monitor lists. */
interface Listed {
  /** The monitor's number for it, unless its filters have dropped some actions. */
  readonly id: number
  readonly version: number
  readonly moment: Moment
  /** What the monitor was sent, to send again. The state that began the log has no action. */
  readonly action: Json
  readonly state: Json
}

/** The part of a message that its action may take. */
const ACTION_SHARE = 0.4

/** Keeps one monitor in step with one store, and carries out its buttons. */
export class Bridge {
  /** What the monitor lists, oldest first. The first is the state that it would roll back to. */
  private log: Listed[] = []
  private readonly start: Moment
  private paused = false
  private travelling = false
  /** Whether the commit that is being made is the bridge's own, which starts a new log. */
  private restoring = false

  constructor(
    private readonly core: Core,
    private readonly connection: Connection,
    private readonly maxAge: number,
    private readonly maxBytes: number,
  ) {
    this.start = presentOf(core)
    this.report(() => this.restart())
    connection.subscribe((message) => this.report(() => this.obey(message)))
    core.listeners.add(this.hear)
    core.closers.add(this.close)
  }

  readonly close = (): void => {
    if (!this.core.listeners.delete(this.hear)) return
    this.core.closers.delete(this.close)
    this.connection.unsubscribe()
    this.log = []
    this.comeBack()
  }

  private readonly hear = (record: CommitRecord): void => {
    if (this.paused || this.restoring) return
    this.report(() => this.send(actionOf(record, Math.floor(this.maxBytes * ACTION_SHARE))))
  }

  /** A fault here is for the monitor to show, and must not fail the app's write. */
  private report(task: () => void): void {
    try {
      task()
    } catch (error) {
      this.connection.error(String(error))
    }
  }

  private obey(message: Message): void {
    // Once the monitor has closed, nothing could bring the app back.
    if (message.type === 'STOP') return this.comeBack()
    if (message.type === 'START') return this.resend()
    if (message.type !== 'DISPATCH') return
    switch (message.payload?.type) {
      case 'JUMP_TO_ACTION':
      case 'JUMP_TO_STATE': {
        const listed = this.find(message)
        return this.jump(listed === this.log.at(-1) ? undefined : listed.moment)
      }
      case 'TOGGLE_ACTION':
        return this.connection.error(
          'connectReduxDevtools: a commit cannot be skipped, as there is no reducer to replay. Use Jump.',
        )
      case 'PAUSE_RECORDING':
        return this.pause(message.payload.status ?? !this.paused)
      case 'COMMIT':
        return this.restore('commit', undefined)
      case 'RESET':
        return this.restore('reset', this.start)
      case 'ROLLBACK':
        return this.restore('rollback', this.find(message).moment)
    }
  }

  /** The state that a message is about. Its version holds even where the monitor counts differently. */
  private find({ state, payload }: Message): Listed {
    const { log } = this
    const version = versionIn(state)
    const { actionId, index = 0 } = payload!
    let listed: Listed | undefined
    if (version !== undefined) listed = log.find((it) => it.version === version)
    else listed = actionId ? log.find((it) => it.id === actionId) : log[index]
    if (listed) return listed
    throw new RangeError(
      `connectReduxDevtools: that state is older than the last ${this.maxAge}, and is not kept. Raise maxAge.`,
    )
  }

  private comeBack(): void {
    // Unless it has jumped itself, it leaves alone what other devtools may be showing.
    if (this.travelling) this.jump(undefined)
  }

  private jump(moment: Moment | undefined): void {
    this.travelling = !!moment
    show(this.core, moment, this.onDisplaced)
  }

  private readonly onDisplaced = (): void => {
    this.travelling = false
  }

  private pause(paused: boolean): void {
    this.paused = paused
    const missed = this.core.version - (this.log.at(-1)?.version ?? 0)
    if (!paused && missed) this.send({ type: '@@RESUMED', commits: missed })
  }

  /** Starts a new log, after a real commit back to `moment` if there is one. */
  private restore(label: string, moment: Moment | undefined): void {
    const { core } = this
    const write = (): void => {
      for (const [name, rows] of core.parts) {
        rows.touch()
        rows.reset(moment!.get(name)!)
      }
    }
    // Subscribers wait until the new log has begun, so that it lists what they write.
    batch(() => {
      this.restoring = true
      try {
        if (moment) transact(core, label, write, { label, origin: 'devtools' })
      } finally {
        this.restoring = false
      }
      this.comeBack()
      this.restart()
    })
  }

  private restart(): void {
    this.log = []
    this.connection.init(this.list(null), this.paused ? { isPaused: true } : undefined)
  }

  /**
   * Begins the monitor's list anew. A panel that opens late numbers actions from its first, and the
   * extension looks those numbers up in an older list, so jumps would land on other states. The log is
   * sent again, since `START` also follows each connection, after the app's first writes.
   */
  private resend(): void {
    batch(() => {
      this.comeBack()
      // While it is paused, the extension drops every action. A preview that threw can leave no log.
      if (this.paused || this.log.length === 0) return this.restart()
      this.log = this.log.map((listed, id) => ({ ...listed, id }))
      const [first, ...rest] = this.log
      this.connection.init(first.state)
      for (const { action, state } of rest) this.connection.send(action, state)
    })
  }

  private send(action: Json): void {
    this.connection.send(action, this.list(action))
  }

  /** Enters the present in the log, and gives its preview. */
  private list(action: Json): Json {
    const { core, log } = this
    const { version } = core
    const moment = presentOf(core)
    const state = stateOf(core, moment, version, Math.floor(this.maxBytes * (1 - ACTION_SHARE)))
    log.push({ id: (log.at(-1)?.id ?? -1) + 1, version, moment, action, state })
    if (log.length > this.maxAge) log.shift()
    return state
  }
}
