import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { toggled } from '../state/actions'
import { NO_FILTER, store, type Facet } from '../state/store'
import { facets, foundCount } from '../state/views'

const { filter } = store

export function FilterBar(): ReactNode {
  const count = useLive(foundCount)
  return (
    <div className="filter-bar" role="search">
      <div className="search">
        <input
          type="search"
          aria-label="Search"
          placeholder="Title or number"
          value={useLive(filter).text}
          onChange={({ target }) => filter.update((f) => void (f.text = target.value))}
        />
        <button onClick={() => filter.set(NO_FILTER)}>Clear</button>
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
  const chosen = useLive(filter)[facet]
  return (
    <div className="facet" role="group" aria-label={name}>
      <span aria-hidden>{name}</span>
      {useLive(facets[facet]).map(({ id, name, count }) => (
        <label key={id} className="chip">
          <input
            type="checkbox"
            checked={chosen.includes(id)}
            onChange={() => filter.update((f) => void (f[facet] = toggled(chosen, id)))}
          />
          {name} <small>{count.toLocaleString('en')}</small>
        </label>
      ))}
    </div>
  )
}
