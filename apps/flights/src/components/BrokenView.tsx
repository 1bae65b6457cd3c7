import type { ReactNode } from 'react'
import type { FallbackProps } from 'react-error-boundary'
import { formatError } from '../format'

export function BrokenView({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  return (
    <div className="empty" role="alert">
      <strong>This view failed</strong>
      <p>{formatError(error)}</p>
      <button className="button" onClick={resetErrorBoundary}>
        Try again
      </button>
    </div>
  )
}
