import type { Store } from '@segstore/store'
import { useRef, useSyncExternalStore, type KeyboardEvent, type ReactNode } from 'react'
import type { PanelState, Session } from '../inspector/session'
import { Collections } from './Collections'
import { Commits } from './Commits'
import { formatCount } from './counts'
import { KeepAlive } from './KeepAlive'
import { Logo } from './Logo'
import { PendingCommits } from './PendingCommits'
import { Resizer } from './Resizer'
import { Banner, Slider } from './Travel'
import { useRecordings } from './useRecordings'
import { useRoomBelow } from './useRoomBelow'
import { IsViewsShown, Views } from './Views'

const TABS = ['Collections', 'Views', 'Commits', 'Pending'] as const
export type Tab = (typeof TABS)[number]

interface Props {
  store: Store
  session: Session
  tab: Tab
  height: number | undefined
  takesFocus: boolean
  onTab: (tab: Tab) => void
  onResize: (height: number) => void
  onClose: () => void
}

function TabList(props: Props & Pick<PanelState, 'outbox'>): ReactNode {
  const { tab, takesFocus, onTab, outbox } = props
  const tabs: readonly Tab[] = TABS.filter((name) => outbox || name !== 'Pending')
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const at = tabs.indexOf(tab)
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    const index = (to + tabs.length) % tabs.length
    onTab(tabs[index])
    event.currentTarget.querySelectorAll('button')[index].focus()
  }
  // A shadow root has its own ids, so fixed ones cannot clash.
  return (
    <div role="tablist" aria-label="Inspector" onKeyDown={onKeyDown}>
      {tabs.map((name) => (
        <button
          key={name}
          id={name}
          role="tab"
          aria-selected={name === tab}
          aria-controls="page"
          tabIndex={name === tab ? 0 : -1}
          autoFocus={takesFocus && name === tab}
          onClick={() => onTab(name)}
        >
          {name}
          {outbox && name === 'Pending' && (
            <>
              {' '}
              <span className={outbox.fault === undefined ? 'count' : 'count error'}>
                {formatCount(outbox.commits.length)}
              </span>
            </>
          )}
        </button>
      ))}
    </div>
  )
}

/** The open Inspector. It follows the store for as long as it is mounted. */
export function Panel(props: Props): ReactNode {
  const { store, session, height, onResize, onClose } = props
  const panel = useSyncExternalStore(session.open, session.getPanelState)
  const { outbox } = panel
  const tab = props.tab === 'Pending' && !outbox ? 'Collections' : props.tab
  const { notice, dismiss, save, load } = useRecordings(session)
  const docked = useRoomBelow()
  const picker = useRef<HTMLInputElement>(null)

  return (
    <section
      ref={docked}
      className={panel.isTravelling ? 'panel away' : 'panel'}
      aria-label="Segstore Inspector"
      style={{ height }}
      onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && onClose()}
    >
      <Resizer height={height} onResize={onResize} />
      <header>
        <strong className="brand">
          <Logo /> Segstore
        </strong>
        <TabList {...props} tab={tab} outbox={outbox} />
        <button className="quiet" onClick={save}>
          Export
        </button>
        <button className="quiet" onClick={() => picker.current!.click()}>
          Import
        </button>
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          aria-label="Recording"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) load(target.files[0])
            // Otherwise choosing the same file again would fire no `change` event.
            target.value = ''
          }}
        />
        <button className="quiet icon" aria-label="Close the Inspector" onClick={onClose}>
          ×
        </button>
      </header>
      {notice && (
        <div className={`strip ${notice.kind}`} role={notice.kind === 'error' ? 'alert' : 'status'}>
          <span>{notice.text}</span>
          <button onClick={dismiss}>{notice.kind === 'busy' ? 'Cancel' : 'Dismiss'}</button>
        </div>
      )}
      <div id="page" className="stack" role="tabpanel" aria-labelledby={tab}>
        <KeepAlive isShown={tab === 'Collections'}>
          <Collections link={session.link} panel={panel} />
        </KeepAlive>
        {/* This page polls, so it must know when it is hidden. */}
        <IsViewsShown.Provider value={tab === 'Views'}>
          <KeepAlive isShown={tab === 'Views'}>
            <Views store={store} />
          </KeepAlive>
        </IsViewsShown.Provider>
        <KeepAlive isShown={tab === 'Commits'}>
          <Commits session={session} panel={panel} />
        </KeepAlive>
        <KeepAlive isShown={tab === 'Pending'}>
          {outbox && <PendingCommits outbox={outbox} isTravelling={panel.isTravelling} />}
        </KeepAlive>
      </div>
      {/* Above the slider, so that it does not move under the pointer when the banner appears. */}
      <Banner session={session} panel={panel} />
      <Slider session={session} panel={panel} />
    </section>
  )
}
