import { coreOf, type Store } from '@segstore/store'
import type { ReactNode } from 'react'

export interface InspectorProps {
  readonly store: Store
  readonly defaultOpen?: boolean
  readonly limit?: number
}

export function Inspector({ store }: InspectorProps): ReactNode {
  coreOf('Inspector', store)
  return null
}
