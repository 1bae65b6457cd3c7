import type { StoreLink } from '@segstore/store'
import { useState, type ReactNode } from 'react'
import type { PanelState } from '../inspector/session'
import { CollectionRows } from './CollectionRows'
import { formatCount } from './counts'
import { KeepAlive } from './KeepAlive'
import { ValueTree } from './Preview'

/** The store's parts, and the rows or value of one of them. */
export function Collections({ link, panel }: { link: StoreLink; panel: PanelState }): ReactNode {
  const { moment, recording, position } = panel
  const [chosen, choose] = useState<string>()
  const parts = [...link.parts.values()]
  const part =
    parts.find(({ name }) => name === chosen) ?? parts.find(({ single }) => !single) ?? parts.at(0)
  if (!part) return <p className="empty">This store has no parts.</p>
  const last = position ? recording.entries[position - 1] : undefined

  return (
    <>
      <nav aria-label="Parts">
        {parts.map(({ name, single }) => (
          <button key={name} aria-pressed={name === part.name} onClick={() => choose(name)}>
            <span>{name}</span>{' '}
            <span className="muted">{single ? 'value' : formatCount(moment.get(name)!.size)}</span>
          </button>
        ))}
      </nav>
      <div className="stack">
        {parts.map((it) => (
          <KeepAlive key={it.name} isShown={it === part}>
            {it.single ? (
              <div className="pane scrolls">
                <ValueTree value={moment.get(it.name)!.at(0).item} />
              </div>
            ) : (
              <CollectionRows part={it} version={moment.get(it.name)!} last={last} />
            )}
          </KeepAlive>
        ))}
      </div>
    </>
  )
}
