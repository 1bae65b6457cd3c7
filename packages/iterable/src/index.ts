export type { IterableObj, Source } from './adapt'
export { BaseView } from './base-view'
export { BaseViewMut } from './base-view-mut'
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
  isLive,
  LIVE,
  refuse,
} from './checks'
export { compoundKey, type KeyPart, keyWarning } from './compound-key'
export { type Cursor, END } from './cursor'
export { compareKeys, type SortKey } from './keys'
export type { Plan } from './plan'
export { empty, intoIterable, once, range, repeat, repeatN, view, viewMut } from './sources'
export type { Addend, View } from './view'
export type { ViewMut } from './view-mut'
export { type Compare, compareFor, type Direction, sortedIndexes } from './sorting'
export type { Group, GroupItems } from './view-steps'
