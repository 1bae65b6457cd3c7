import { startTiming } from '@segstore/live'
import type { Addon, AddonCommit, StoreLink } from '@segstore/store'
import { flushSync } from 'react-dom'
import { leave, presentOf, show, travelOf, watchTravel, type Moment } from '../travel'
import { outboxStateOf, OutboxWatcher, type OutboxState } from './outbox-watcher'
import { momentAt, positionOf, Timeline, type Recording } from './timeline'

/** However fast commits come, the panel is refreshed at most once in this many milliseconds. */
export const REFRESH_MS = 200

/** A position in a recording. The recording gets no new commits, as each would move the slider. */
interface TimelinePosition {
  readonly recording: Recording
  readonly position: number
  /** The name of the file that the recording came from. */
  readonly file?: string | undefined
  /** The store's version when the recording was taken. */
  readonly takenAt: number
}

/** What the panel shows. */
export interface PanelState extends TimelinePosition {
  readonly isTravelling: boolean
  readonly moment: Moment
  /** The name of the tool that shows the past, if that is not this Inspector. */
  readonly shownBy: string | undefined
  /** How many commits have gone to the present since the recording was taken. */
  readonly missed: number
  /** The outbox of the present, even while the past is shown. */
  readonly outbox: OutboxState | undefined
}

/** The state of one Inspector: the store's timeline, and the moment that the Inspector shows. */
export class Session {
  readonly toolName = 'Another Inspector'
  private readonly timeline: Timeline
  private readonly outboxWatcher: OutboxWatcher
  /** The position that this Inspector has travelled to, for as long as the store shows that position. */
  private destination: TimelinePosition | undefined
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

  /** Adds each commit to the timeline. Returns a function that stops the recording. */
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

  /** Keeps a panel up to date. Returns a function that stops the updates and ends this Inspector's time travel. */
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

  /** The recording on screen, with any commits that the panel does not show yet. */
  get recording(): Recording {
    return (this.destination ?? this.timeline).recording
  }

  /** Shows a position of the recording on screen. The end of the store's own recording is the present. */
  travel(position: number): void {
    const panel = this.getPanelState()
    const { recording, file, takenAt } = panel
    if (position >= lastPosition(panel) && file === undefined) this.returnToPresent()
    else this.showPosition({ recording, position, file, takenAt })
  }

  /** Steps back or forward. From the present, steps count from the newest commit, which the panel may not show yet. */
  travelBy(commits: number): void {
    if (!this.destination) this.panel = undefined
    this.travel(this.getPanelState().position + commits)
  }

  /** Shows the end of an imported recording. */
  play(recording: Recording, file: string): void {
    this.showPosition({
      recording,
      position: recording.entries.length,
      file,
      takenAt: this.link.version,
    })
  }

  /** Returns to the present, whichever tool shows the past. */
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

  private showPosition(destination: TimelinePosition): void {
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
    // This Inspector's travel has ended, or another tool shows another moment.
    if (travelOf(this.link)?.tool !== this) this.destination = undefined
    clearTimeout(this.timer)
    this.timer = this.panel = undefined
    this.outboxWatcher.watchOnce()
    this.onChange?.()
  }

  private computePanelState(): PanelState {
    const { link, destination } = this
    const travel = travelOf(link)
    const shown = destination ?? this.inOwnTimeline(travel?.moment)
    return {
      ...shown,
      isTravelling: !!travel,
      moment: travel?.moment ?? presentOf(link),
      shownBy: destination ? undefined : travel?.tool?.toolName,
      missed: link.version - shown.takenAt,
      outbox: outboxStateOf(link),
    }
  }

  /** Where the slider stands for the present, or for a moment that other devtools show. */
  private inOwnTimeline(moment: Moment | undefined): TimelinePosition {
    const { recording } = this.timeline
    const position = moment ? positionOf(recording, moment) : recording.entries.length
    return { recording, position, takenAt: this.link.version }
  }
}

/** The slider's end. Once the store has moved on from a recording, the present is one step past it. */
export const lastPosition = ({ recording, file, missed }: PanelState): number =>
  recording.entries.length + (file === undefined && missed ? 1 : 0)
