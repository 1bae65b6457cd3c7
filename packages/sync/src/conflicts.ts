import { StoreError } from '@segstore/live'
import type { Addon } from '@segstore/store'
import { OPERATION } from './layer/working-list'

/** Throws unless the `other` add-on can share a store with a server that owns the `synced` parts. */
export function refuseConflict(operation: string, synced: ReadonlySet<string>, other: Addon): void {
  if (other.role === 'server') {
    throw new StoreError(
      'ALREADY_SYNCED',
      'sync: this store is synced already. Let one `save` send the changes of all its parts, or close() that handle first.',
    )
  }
  const common = [...synced].filter((name) => other.partNames.has(name))
  if (!common.length || other.role === 'tool') return
  if (other.role === 'document') {
    throw new StoreError(
      operation === OPERATION ? 'ALREADY_SHARED' : 'ALREADY_SYNCED',
      `${operation}: ${common.join(', ')} would belong to both a server and a Yjs document. Give sync() and bindYjs() different \`parts\`.`,
    )
  }
  const unstored = [...synced].filter((name) => !common.includes(name))
  if (!unstored.length) return
  throw new StoreError(
    'INVALID_SHAPE',
    `${operation}: ${unstored.join(', ')} would be synced but not stored, and a pending commit is stored whole. Give persist() all of the synced parts, or none.`,
  )
}
