import { batch } from '@segstore/live'
import type { Addon, AddonCommit, StoreLink, Json } from '@segstore/store'
import { guardPage } from '../page-guard'
import { serverOf } from '../server'
import { leave, presentOf, show, type Moment } from '../travel'
import { actionOf, stateOf, versionIn } from './messages'
import { announceTravel } from './notice'
import type { Message, Monitor } from './protocol'

/** A state that the monitor lists. */
interface LoggedState {
  /** The monitor's id for this state. The two differ if the monitor's filters have dropped some actions. */
  readonly id: number
  readonly version: number
  readonly moment: Moment
  /** The action and state as they were sent, kept for `resend`. The first state of the log has no action. */
  readonly action: Json
  readonly state: Json
}

/** The share of `maxBytes` that the action may take. The state gets the rest. */
const ACTION_SHARE = 0.4

/** Keeps one monitor in step with one store, and carries out its buttons. */
export class Bridge implements Addon {
  readonly role = 'tool'
  readonly partNames: ReadonlySet<string>
  readonly toolName = 'Redux DevTools'
  /** What the monitor lists, oldest first. The first is the state that it would roll back to. */
  private log: LoggedState[] = []
  /** What Reset goes back to: the state at connection, or the stored state if that loaded later. */
  private start: Moment
  private readonly cleanups: (() => void)[]
  private paused = false

  constructor(
    private readonly link: StoreLink,
    private readonly monitor: Monitor,
    private readonly maxAge: number,
    private readonly maxBytes: number,
  ) {
    this.partNames = new Set(link.parts.keys())
    this.start = presentOf(link)
    this.reportingErrors(() => this.restart())
    monitor.subscribe((message) => this.reportingErrors(() => this.onMessage(message)))
    link.attach(this, 'connectReduxDevtools')
    this.cleanups = [link.onDispose(this.close), guardPage(link), announceTravel(link, this)]
  }

  readonly close = (): void => {
    if (!this.link.has(this)) return
    this.link.detach(this)
    this.monitor.unsubscribe()
    this.log = []
    leave(this.link, this)
    for (const cleanup of this.cleanups) cleanup()
  }

  onCommit(record: AddonCommit): void {
    if (record.options?.origin === 'storage') {
      // Going back to before the load would overwrite what is stored.
      this.start = presentOf(this.link)
      return this.reportingErrors(() => this.restart())
    }
    if (this.paused) return
    this.reportingErrors(() =>
      this.send(actionOf(record, Math.floor(this.maxBytes * ACTION_SHARE))),
    )
  }

  /** A fault here is for the monitor to show, and must not fail the app's write. */
  private reportingErrors(task: () => void): void {
    try {
      task()
    } catch (error) {
      this.monitor.error(String(error))
    }
  }

  private onMessage(message: Message): void {
    // The monitor has closed. Without this, an app that shows the past would stay there.
    if (message.type === 'STOP') return leave(this.link, this)
    if (message.type === 'START') return this.resend()
    if (message.type !== 'DISPATCH') return
    switch (message.payload?.type) {
      case 'JUMP_TO_ACTION':
      case 'JUMP_TO_STATE': {
        const logged = this.find(message)
        return show(this.link, logged === this.log.at(-1) ? undefined : logged.moment, this)
      }
      case 'TOGGLE_ACTION':
        return this.monitor.error(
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

  /**
   * The logged state that a message refers to. The version is tried first, as the monitor's ids may differ from
   * ours.
   */
  private find({ state, payload }: Message): LoggedState {
    const { log } = this
    const version = versionIn(state)
    const { actionId, index = 0 } = payload!
    let logged: LoggedState | undefined
    if (version !== undefined) logged = log.find((it) => it.version === version)
    else logged = actionId ? log.find((it) => it.id === actionId) : log[index]
    if (logged) return logged
    throw new RangeError(
      `connectReduxDevtools: that state is older than the last ${this.maxAge}, and is not kept. Raise maxAge.`,
    )
  }

  private pause(paused: boolean): void {
    this.paused = paused
    const missed = this.link.version - (this.log.at(-1)?.version ?? 0)
    if (!paused && missed) this.send({ type: '@@RESUMED', commits: missed })
  }

  /** Starts a new log, after a real commit back to `moment` if there is one. */
  private restore(label: string, moment: Moment | undefined): void {
    const { link } = this
    // Synced parts are not restored. Sync would take the old rows for the server's state, including changes that
    // were pending then and have been refused since.
    const synced = serverOf(link)?.partNames
    const unrestored = [...(synced ?? [])].filter(
      (name) => moment && moment.get(name) !== link.parts.get(name)!.committed,
    )
    const write = (): void => {
      for (const [name, part] of link.parts) if (!synced?.has(name)) part.reset(moment!.get(name)!)
    }
    // Subscribers wait until the new log has begun, so that it lists what they write.
    batch(() => {
      if (moment) link.apply(this, label, { label, origin: 'devtools' }, write)
      leave(this.link, this)
      this.restart()
    })
    if (!unrestored.length) return
    this.monitor.error(
      `connectReduxDevtools: ${unrestored.join(', ')} did not go back, as a server owns what is synced. Use Jump to see an earlier state.`,
    )
  }

  private restart(): void {
    this.log = []
    this.monitor.init(this.addToLog(null), this.paused ? { isPaused: true } : undefined)
  }

  /**
   * Restarts the monitor's list. A panel that opens late numbers the actions from its own first one, but the
   * extension looks those numbers up in an older list. Jumps would then land on the wrong states.
   *
   * The log is sent again, not emptied, because `START` also comes after each connection, when the app has already
   * written.
   */
  private resend(): void {
    batch(() => {
      leave(this.link, this)
      // A paused extension would drop the actions. The log is empty if its first preview threw.
      if (this.paused || this.log.length === 0) return this.restart()
      this.log = this.log.map((logged, id) => ({ ...logged, id }))
      const [first, ...rest] = this.log
      this.monitor.init(first.state)
      for (const { action, state } of rest) this.monitor.send(action, state)
    })
  }

  private send(action: Json): void {
    this.monitor.send(action, this.addToLog(action))
  }

  /** Adds the present state to the log, and returns the state's preview. */
  private addToLog(action: Json): Json {
    const { link, log } = this
    const { version } = link
    const moment = presentOf(link)
    const state = stateOf(link, moment, version, Math.floor(this.maxBytes * (1 - ACTION_SHARE)))
    log.push({ id: (log.at(-1)?.id ?? -1) + 1, version, moment, action, state })
    if (log.length > this.maxAge) log.shift()
    return state
  }
}
