// The steps add their methods to the types below.
import './steps'

export { checkCapacity, gather, StoreError, type StoreErrorCode } from '@segstore/iterable'
export type { Observable, Subscribable } from 'rxjs'
export { adapterOf } from './adapters'
export type { Read } from './graph/tracked'
export { FreshGraph } from './recompute/fresh-graph'
export { combine } from './combine'
export { refuseOtherCopy, refuseOtherCopysTransaction } from './copies'
export type { Editor, Address, Addresses } from './editor'
export { fromObservable } from './from-observable'
export { Channel } from './graph/channel'
export { runtime, refuseInCallback } from './graph/runtime'
export { Feed } from './graph/feed'
export { ByKey, KeyedSource } from './graph/lookup'
export { KeyFeeds } from './graph/key-feeds'
export { isolate } from './graph/isolate'
export { openJournal } from './graph/journal'
export {
  batch,
  beginTransaction,
  countCommit,
  endTransaction,
  enqueue,
  flush,
} from './graph/scheduler'
export { SourceSignal, type Signal } from './graph/signal'
export type { LiveIndex, LiveIndexMut } from './indexes/live-index'
export { describeViews, type StepInfo, type ViewInfo } from './inspect'
export { LiveList, LiveValue } from './live'
export { refuseKeyless } from './stages/position'
export { SourceStage, type KeyedRows } from './stages/source-stage'
export type {
  Given,
  Immutable,
  ListChange,
  Live,
  LiveView,
  LiveViewMut,
  StoreRecipe,
} from './types'
export { outOfRange } from './writes'
export { snapshotOf } from './snapshot-of'

// For `facets`, which has stages of its own.
export { handleOf } from './copies'
export { startMeter, stopMeter } from './graph/meter'
export { Derived, sameValues } from './graph/signal'
export { Sorted } from './sorting/sorted'
export { pair, pairOrder, type Pair } from './stages/pairs'
export { positionAt, type Position } from './stages/position'
export { Computed } from './stages/computed'
export type { Stage } from './stages/stage'
export { argument } from './step'
export type { MaybeLive } from './types'

// For `devtools`, which times steps.
export { startTiming, timesOf, type StepTime } from './stopwatch'
