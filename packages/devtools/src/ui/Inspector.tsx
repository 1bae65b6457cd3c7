import { checkCount } from '@segstore/iterable'
import { linkTo, type Store } from '@segstore/store'
import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react'
import { Session } from '../inspector/session'
import { guardPage } from '../page-guard'
import { Boundary } from './Boundary'
import { Logo } from './Logo'
import { Panel, type Tab } from './Panel'
import { Shadow } from './Shadow'

/** The props of `Inspector`. */
export interface InspectorProps {
  readonly store: Store
  /** Whether it starts open. Otherwise it starts as a button in the page's corner. */
  readonly defaultOpen?: boolean
  /** How many commits the timeline keeps, 500 unless given. */
  readonly limit?: number
}

/**
 * Docks a panel with a store's rows, views and commits at the foot of the page. Closed, it only
 * notes each commit for its timeline.
 *
 * @example <Inspector store={store} />
 */
export function Inspector({ store, defaultOpen = false, limit = 500 }: InspectorProps): ReactNode {
  const session = useMemo(
    () => new Session(linkTo('Inspector', store), checkCount('Inspector', limit)),
    [store, limit],
  )
  // A layout effect runs before the effects in which an app loads its data. On a server, React 18 warns of layout
  // effects.
  const useEarlyEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect
  useEarlyEffect(() => session.record(), [session])
  useEarlyEffect(() => guardPage(session.link), [session])
  // Focus follows a toggle, but is not taken from the page when that loads.
  const [{ open, toggled }, setDock] = useState({ open: defaultOpen, toggled: false })
  const [tab, setTab] = useState<Tab>('Collections')
  const [height, setHeight] = useState<number>()
  const close = (): void => setDock({ open: false, toggled: true })

  return (
    <Shadow>
      {open ? (
        <Boundary onClose={close}>
          <Panel
            {...{ store, session, tab, height }}
            takesFocus={toggled}
            onTab={setTab}
            onResize={setHeight}
            onClose={close}
          />
        </Boundary>
      ) : (
        <button
          className="launcher"
          aria-label="Open the Inspector"
          autoFocus={toggled}
          onClick={() => setDock({ open: true, toggled: true })}
        >
          <Logo /> Inspector
        </button>
      )}
    </Shadow>
  )
}
