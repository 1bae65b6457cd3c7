import { StoreError } from '@segstore/live'

const START_OVER = 'It is left as it is. To start over, call clearStorage().'
const IN_MEMORY = 'Until then, changes are kept in memory only.'

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

export const damaged = (fault: string, cause?: unknown): StoreError =>
  new StoreError('DAMAGED', `persist: the stored data is damaged: ${fault}. ${START_OVER}`, {
    cause,
  })

export const newer = (what: string): StoreError =>
  new StoreError(
    'NEWER_VERSION',
    `persist: the stored data has ${what}, so this tab does not save. Reload to get the newer app.`,
  )

export const cleared = (): StoreError =>
  new StoreError(
    'CLEARED',
    'persist: the stored data was deleted, so this tab no longer saves. Reload, or call persist() again to store what it holds.',
  )

export const unavailable = (fault: string, cause?: unknown): StoreError =>
  new StoreError('NO_STORAGE', `persist: ${fault}. ${IN_MEMORY}`, { cause })

export function notStorable(fault: string, path: unknown[] = [], cause?: unknown): StoreError {
  const at = path.length ? ` at ${path.map(String).join('.')}` : ''
  return new StoreError(
    'NOT_STORABLE',
    `persist: ${fault}${at}, which cannot be stored. Its commit waits until you replace or remove it.`,
    cause ? { cause } : undefined,
  )
}

/** Other tabs have locked the database for so long that another try would most likely wait as long, and fail too. */
export class BlockedError extends StoreError {
  constructor(remedy: string, cause?: unknown) {
    super('NO_STORAGE', `persist: the database is blocked. ${remedy}. ${IN_MEMORY}`, { cause })
  }
}
