import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { session } from '../state/session'

export function Notice(): ReactNode {
  const notice = useLive(session.notice)
  if (!notice) return null
  return (
    <p className="notice" role="alert">
      {notice}
      <button className="link" onClick={() => session.notice.set(null)}>
        Dismiss
      </button>
    </p>
  )
}
