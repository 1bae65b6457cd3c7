export type { Observable, Subscribable } from 'rxjs'
export { adapterOf } from './adapters'
export { Rerun } from './afresh/rerun'
export { checkCapacity, gather } from './capacity'
export { combine } from './combine'
export { refuseOtherCopy, refuseOtherCopysTransaction } from './copies'
export type { Editor, Place, Places } from './editor'
export { StoreError, type StoreErrorCode } from './error'
export { fromObservable } from './from-observable'
export { Channel } from './graph/channel'
export { clock, refuseInCallback } from './graph/clock'
export { Feed } from './graph/feed'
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
export { Held, type Signal } from './graph/signal'
export { describeViews, type StepInfo, type ViewInfo } from './inspect'
export { LiveList, LiveValue } from './live'
export { HeldList } from './steps/stage'
export type {
  Given,
  Immutable,
  ListChange,
  Live,
  LiveView,
  LiveViewMut,
  StoreRecipe,
} from './types'
export { outOfRange } from './chain/targets'
