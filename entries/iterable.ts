export {
  empty,
  intoIterable,
  once,
  range,
  repeat,
  repeatN,
  view,
  viewMut,
} from '@segstore/iterable'
export type {
  Cell,
  Direction,
  Group,
  GroupItems,
  IterableObj,
  Mut,
  Recipe,
  SortKey,
  Source,
  View,
  ViewMut,
} from '@segstore/iterable'
