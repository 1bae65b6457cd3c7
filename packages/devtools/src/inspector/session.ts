import { startTiming } from '@segstore/live'
import type { Addon, AddonCommit, StoreLink } from '@segstore/store'
import { flushSync } from 'react-dom'
import { leave, presentOf, show, tripOf, watchTravel, type Moment } from '../travel'
import { outboxStateOf, OutboxWatcher, type OutboxState } from './outbox-watcher'
import { momentAt, positionOf, Timeline, type Recording } from './timeline'

/** However fast commits come, the panel hears of them once in this many milliseconds. */
export const REFRESH_MS = 200

/** A position in a recording. That takes no new commits, or each would move the slider. */
interface Bookmark {
  readonly recording: Recording
  readonly position: number
  /** The name of the file that the recording came from. */
  readonly file?: string | undefined
  /** The store's version when the recording was taken. */
  readonly since: number
}

/** What the panel shows. */
export interface PanelState extends Bookmark {
  readonly away: boolean
  readonly moment: Moment
  /** The name of other devtools, if it is they that have left the present. */
  readonly shownBy: string | undefined
  /** How many commits have gone to the present since the recording was taken. */
  readonly missed: number
  /** That of the present, whatever time is shown. */
  readonly outbox: OutboxState | undefined
}

/** One Inspector's hold on a store: its timeline, and the time that it shows. */
export class Session {
  readonly toolName = 'Another Inspector'
  private readonly timeline: Timeline
  private readonly outboxWatcher: OutboxWatcher
  /** Where it has travelled to, for as long as the store shows that. */
  private destination: Bookmark | undefined
  private panel: PanelState | undefined
  private onChange: (() => void) | undefined
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    readonly link: StoreLink,
    limit: number,
  ) {
    this.timeline = new Timeline(link, limit)
    this.outboxWatcher = new OutboxWatcher(link, () => this.refreshSoon())
  }

  /** Enters each commit in the timeline, until the function that it returns is called. */
  record(): () => void {
    const { link } = this
    const recorder: Addon = {
      role: 'tool',
      partNames: new Set(link.parts.keys()),
      onCommit: this.onCommit,
    }
    this.timeline.catchUp()
    link.attach(recorder, 'Inspector')
    return () => link.detach(recorder)
  }

  /** Keeps a panel up to date until the function that it returns is called, which also ends its travel. */
  readonly open = (onChange: () => void): (() => void) => {
    this.onChange = onChange
    const cancelOnDispose = this.link.onDispose(this.endOwnTravel)
    const unwatch = watchTravel(this.link, () => this.refresh())
    const stopTiming = startTiming()
    this.outboxWatcher.open()
    this.refresh()
    return () => {
      cancelOnDispose()
      unwatch()
      stopTiming()
      this.outboxWatcher.close()
      this.onChange = undefined
      this.endOwnTravel()
    }
  }

  /** The same object until `onChange` is called. */
  readonly getPanelState = (): PanelState => (this.panel ??= this.computePanelState())

  /** The recording on screen, with any commits that the panel has yet to hear of. */
  get recording(): Recording {
    return (this.destination ?? this.timeline).recording
  }

  /** Shows a position of the recording on screen. The end of the store's own recording is the present. */
  travel(position: number): void {
    const panel = this.getPanelState()
    const { recording, file, since } = panel
    if (position >= lastPosition(panel) && file === undefined) this.returnToPresent()
    else this.go({ recording, position, file, since })
  }

  /** Goes back or forward. From the present, it counts from the newest commit, which the panel may not show yet. */
  travelBy(commits: number): void {
    if (!this.destination) this.panel = undefined
    this.travel(this.getPanelState().position + commits)
  }

  /** Shows the end of an imported recording. */
  play(recording: Recording, file: string): void {
    this.go({ recording, position: recording.entries.length, file, since: this.link.version })
  }

  /** Returns from anyone's travel. */
  returnToPresent(): void {
    show(this.link, undefined, this, flushSync)
    this.refresh()
  }

  private readonly endOwnTravel = (): void => {
    leave(this.link, this)
    this.refresh()
  }

  clear(): void {
    this.timeline.clear()
    this.returnToPresent()
  }

  private go(destination: Bookmark): void {
    this.destination = destination
    show(this.link, momentAt(destination.recording, destination.position), this, flushSync)
    this.refresh()
  }

  private readonly onCommit = (record: AddonCommit): void => {
    this.timeline.add(record)
    if (this.onChange) this.refreshSoon()
    else this.panel = undefined
  }

  private refreshSoon(): void {
    this.timer ??= setTimeout(() => this.refresh(), REFRESH_MS)
  }

  private refresh(): void {
    // Its travel has ended, or other devtools show something else.
    if (tripOf(this.link)?.traveller !== this) this.destination = undefined
    clearTimeout(this.timer)
    this.timer = this.panel = undefined
    this.outboxWatcher.watchOnce()
    this.onChange?.()
  }

  private computePanelState(): PanelState {
    const { link, destination } = this
    const trip = tripOf(link)
    const shown = destination ?? this.inOwnTimeline(trip?.moment)
    return {
      ...shown,
      away: !!trip,
      moment: trip?.moment ?? presentOf(link),
      shownBy: destination ? undefined : trip?.traveller?.toolName,
      missed: link.version - shown.since,
      outbox: outboxStateOf(link),
    }
  }

  /** Where the slider stands for the present, or for a moment that other devtools show. */
  private inOwnTimeline(moment: Moment | undefined): Bookmark {
    const { recording } = this.timeline
    const position = moment ? positionOf(recording, moment) : recording.entries.length
    return { recording, position, since: this.link.version }
  }
}

/** The slider's end. Once the store has moved on from a recording, the present is one step past it. */
export const lastPosition = ({ recording, file, missed }: PanelState): number =>
  recording.entries.length + (file === undefined && missed ? 1 : 0)
