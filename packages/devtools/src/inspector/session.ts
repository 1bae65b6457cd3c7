import type { CommitRecord, Core } from '@segstore/store'
import { presentOf, show, type Moment } from '../travel'
import { momentAt, Timeline, type Reel } from './timeline'

/** However fast commits come, the panel hears of them once in this many milliseconds. */
export const REFRESH_MS = 200

/** A time other than the present. Its reel stands still, so that a feed cannot move the slider. */
interface Visit {
  readonly reel: Reel
  readonly position: number
  /** The name of the file that the reel came from. */
  readonly file: string | undefined
  /** The store's version when the reel was taken. */
  readonly since: number
}

/** What the panel shows. */
export interface Scene extends Visit {
  readonly away: boolean
  readonly moment: Moment
  /** How many commits have gone to the present since the reel was taken. */
  readonly missed: number
}

/** One Inspector's hold on a store: its timeline, and the time that it shows. */
export class Session {
  private readonly timeline: Timeline
  private visit: Visit | undefined
  private scene: Scene | undefined
  private onChange: (() => void) | undefined
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    readonly core: Core,
    limit: number,
  ) {
    this.timeline = new Timeline(core, limit)
  }

  /** Follows the store until the function that it returns is called, which also ends any travel. */
  readonly open = (onChange: () => void): (() => void) => {
    const { listeners, closers } = this.core
    this.onChange = onChange
    this.timeline.catchUp()
    listeners.add(this.hear)
    closers.add(this.comeBack)
    this.refresh()
    return () => {
      listeners.delete(this.hear)
      closers.delete(this.comeBack)
      this.onChange = undefined
      this.comeBack()
    }
  }

  /** The same object until `onChange` is called. */
  readonly getScene = (): Scene => (this.scene ??= this.look())

  /** The reel on screen, with any commits that the panel has yet to hear of. */
  get reel(): Reel {
    return (this.visit ?? this.timeline).reel
  }

  /** Shows a position of the reel on screen. The end of the store's own reel is the present. */
  travel(position: number): void {
    const scene = this.getScene()
    const { reel, file, since } = scene
    if (position >= lastPosition(scene) && file === undefined) this.comeBack()
    else this.go({ reel, position, file, since })
  }

  /** Shows the end of an imported recording. */
  play(reel: Reel, file: string): void {
    this.go({ reel, position: reel.entries.length, file, since: this.core.version })
  }

  readonly comeBack = (): void => this.go(undefined)

  clear(): void {
    this.timeline.clear()
    this.comeBack()
  }

  private go(visit: Visit | undefined): void {
    // Without a visit of its own it leaves the store alone, which other devtools may be showing.
    const moves = visit ?? this.visit
    this.visit = visit
    if (moves) show(this.core, visit && momentAt(visit.reel, visit.position), this.onDisplaced)
    this.refresh()
  }

  private readonly onDisplaced = (): void => {
    this.visit = undefined
    this.refresh()
  }

  private readonly hear = (record: CommitRecord): void => {
    this.timeline.add(record)
    this.timer ??= setTimeout(() => this.refresh(), REFRESH_MS)
  }

  private refresh(): void {
    clearTimeout(this.timer)
    this.timer = this.scene = undefined
    this.onChange?.()
  }

  private look(): Scene {
    const { core, visit } = this
    if (visit) {
      const moment = momentAt(visit.reel, visit.position)
      return { ...visit, away: true, moment, missed: core.version - visit.since }
    }
    const { reel } = this.timeline
    const now = { reel, position: reel.entries.length, file: undefined, since: core.version }
    return { ...now, away: false, moment: presentOf(core), missed: 0 }
  }
}

/** The slider's end. Once the store has moved on from a reel, the present is one step past it. */
export const lastPosition = ({ reel, file, missed }: Scene): number =>
  reel.entries.length + (file === undefined && missed ? 1 : 0)
