import type { ReactNode } from 'react'
import { debounce, of, timer } from 'rxjs'
import { fromObservable, type StoreErrorCode } from 'segstore'
import { useLive } from 'segstore/react'
import { session } from '../state/session'

const labels = { loading: 'Loading…', saving: 'Saving…', saved: 'Saved', failed: 'Not saved' }

const reasons: Partial<Record<StoreErrorCode, string>> = {
  STORAGE_FULL: 'the browser’s storage is full',
  NO_STORAGE: 'the browser’s storage is unavailable',
  DAMAGED: 'the saved flights are damaged',
  NEWER_VERSION: 'a newer version of this app has saved here',
  CLEARED: 'the saved flights were deleted',
}

// "Saved" shows once it has lasted, or the feed would make it flicker.
const steady = fromObservable(
  session.storage.pipe(debounce(({ state }) => (state === 'saved' ? timer(400) : of(0)))),
  session.storage.get(),
)

export function StorageStatus(): ReactNode {
  const { state, error } = useLive(steady)
  return (
    <p className={`status storage ${state}`} role={error && 'alert'} title={error?.message}>
      {labels[state]}
      {error && `: ${reasons[error.code] ?? error.message}`}
    </p>
  )
}
