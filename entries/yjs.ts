export { bindYjs } from '@segstore/yjs'
export type { YjsBinding } from '@segstore/yjs'
