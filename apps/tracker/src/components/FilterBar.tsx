import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { toggled } from '../state/actions'
import { NONE_TICKED, store, type Facet } from '../state/store'
import { facets, foundCount } from '../state/views'

const { search, ticked } = store

function clear() {
  store.update(() => {
    search.set('')
    ticked.set(NONE_TICKED)
  })
}

export function FilterBar(): ReactNode {
  const count = useLive(foundCount)
  return (
    <div className="filter-bar" role="search">
      <div className="search">
        <input
          type="search"
          aria-label="Search"
          placeholder="Title or number"
          value={useLive(search)}
          onChange={({ target }) => search.set(target.value)}
        />
        <button onClick={clear}>Clear</button>
        <output>
          {count.toLocaleString('en')} {count === 1 ? 'issue' : 'issues'}
        </output>
      </div>
      <Options facet="status" name="Status" />
      <Options facet="team" name="Team" />
      <Options facet="label" name="Label" />
    </div>
  )
}

function Options({ facet, name }: { facet: Facet; name: string }) {
  const chosen = useLive(ticked)[facet]
  return (
    <div className="facet" role="group" aria-label={name}>
      <span aria-hidden>{name}</span>
      {useLive(facets[facet]).map(({ id, name, count }) => (
        <label key={id} className="chip">
          <input
            type="checkbox"
            checked={chosen.includes(id)}
            onChange={() => ticked.update((ids) => void (ids[facet] = toggled(chosen, id)))}
          />
          {name} <small>{count.toLocaleString('en')}</small>
        </label>
      ))}
    </div>
  )
}
