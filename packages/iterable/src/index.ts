// The steps add their methods to the types below.
import './steps'

export type { IterableObj, Source } from './adapt'
export { BaseView } from './base-view'
export { BaseViewMut } from './base-view-mut'
export { CAPACITY, checkCapacity, isOverCapacity } from './capacity'
export { type Cell, exposeCell, type Mut, type Recipe } from './cell'
export {
  checkCount,
  checkFunction,
  checkInteger,
  checkNumber,
  checkOneItem,
  checkOptions,
  checkStep,
  describe,
  isDate,
  isLive,
  isReference,
  LIVE,
  refuse,
} from './checks'
export { compoundKey, type KeyPart } from './compound-key'
export { shallowCopy } from './copy'
export { END } from './cursor'
export { StoreError, type SchemaIssue, type StoreErrorCode } from './error'
export { gather, knownSize } from './gather'
export { invariant } from './invariant'
export { keyWarning } from './key-warning'
export { isMissingKey } from './missing-key'
export type { Plan } from './plan'
export { compareKeys, primitiveOf, type Collator, type SortKey } from './sort-keys'
export { empty, intoIterable, once, range, repeat, repeatN, view, viewMut } from './sources'
export { addMethod } from './step'
export type { Addend, Group, GroupItems, View, ViewMut } from './view'
export {
  collatorIn,
  type Compare,
  compareFor,
  signOf,
  type Direction,
  sortedIndexes,
} from './sorting'
export { keepFromVue } from './vue'
export { INSPECT, titleOf } from './inspect'
