export * from './iterable'
export * from './seglist'
export type { SchemaIssue } from '@segstore/iterable'
export { combine, fromObservable, StoreError } from '@segstore/live'
export type {
  Immutable,
  ListChange,
  Live,
  LiveIndex,
  LiveIndexMut,
  LiveView,
  LiveViewMut,
  StoreErrorCode,
} from '@segstore/live'
export {
  collection,
  createHistory,
  createStore,
  fromJsonPatch,
  inspect,
  opaque,
  optimistic,
  toJsonPatch,
  value,
} from '@segstore/store'
export type {
  Collection,
  CollectionPart,
  Commit,
  Commit as StoreCommit,
  History,
  Inspection,
  JsonPatchOperation,
  KeyedCollection,
  KeyedPart,
  Patch,
  RowChange,
  Shape,
  State,
  Store,
  StoreSnapshot,
  Value,
  ValuePart,
  WriteOptions,
} from '@segstore/store'
