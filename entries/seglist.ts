export { SegList } from '@segstore/seglist'
export type { Snapshot } from '@segstore/seglist'
