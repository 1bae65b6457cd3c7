import { StoreError } from '@segstore/live'

const START_OVER = 'It is left as it is. To start over, call clearStorage().'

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
  new StoreError('NO_STORAGE', `persist: ${fault}. Until then, changes are kept in memory only.`, {
    cause,
  })

export function notStorable(fault: string, path: unknown[] = [], cause?: unknown): StoreError {
  const at = path.length ? ` at ${path.map(String).join('.')}` : ''
  return new StoreError(
    'NOT_STORABLE',
    `persist: ${fault}${at}, which cannot be stored. Its commit waits until you replace or remove it.`,
    cause ? { cause } : undefined,
  )
}

const BLOCKED = 'the database is blocked. Close the other tabs of this site, or their dialogs'

export const blocked = (): StoreError => unavailable(BLOCKED)

export const isBlocked = ({ message }: StoreError): boolean => message.includes(BLOCKED)

/** Whatever IndexedDB threw, as an error with a code. */
export function explained(cause: unknown): StoreError {
  if (cause instanceof StoreError) return cause
  const name = (cause as Error | undefined)?.name
  if (name === 'VersionError') return newer('a newer format than this Segstore reads')
  if (name === 'QuotaExceededError') {
    const message = 'persist: the storage quota is used up. Free some space, and saving resumes.'
    return new StoreError('STORAGE_FULL', message, { cause })
  }
  if (name === 'DataCloneError') {
    const message = `persist: an item cannot be stored (${messageOf(cause)}). Replace or remove it, and saving resumes.`
    return new StoreError('NOT_STORABLE', message, { cause })
  }
  return unavailable(
    `IndexedDB failed (${name}: ${messageOf(cause)}). Saving resumes once the browser allows it`,
    cause,
  )
}
