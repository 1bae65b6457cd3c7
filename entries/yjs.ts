export { bindYjs } from '@segstore/yjs'
export type { YjsBinding, YjsOptions } from '@segstore/yjs'
