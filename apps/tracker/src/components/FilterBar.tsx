import type { ReactNode } from 'react'
import type { LiveView } from 'segstore'
import { useLive } from 'segstore/react'
import { clearFilter, toggled } from '../state/actions'
import { store, type Facet } from '../state/store'
import { counts, foundCount } from '../state/views'

const { search, ticked, statuses, teams, labels } = store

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
        <button onClick={clearFilter}>Clear</button>
        <output>
          {count.toLocaleString('en')} {count === 1 ? 'issue' : 'issues'}
        </output>
      </div>
      <Options facet="status" name="Status" options={statuses} />
      <Options facet="team" name="Team" options={teams} />
      <Options facet="label" name="Label" options={labels} />
    </div>
  )
}

type OptionsProps = { facet: Facet; name: string; options: LiveView<{ id: string; name: string }> }

function Options({ facet, name, options }: OptionsProps) {
  const chosen = useLive(ticked)[facet]
  const totals = useLive(counts[facet])
  const countOf = (id: string) => totals.find(({ key }) => key === id)?.value ?? 0
  const tick = (id: string, isOn: boolean) =>
    ticked.update((ids) => void (ids[facet] = toggled(ids[facet], id, isOn)))
  return (
    <div className="facet" role="group" aria-label={name}>
      <span aria-hidden>{name}</span>
      {useLive(options).map(({ id, name }) => (
        <label key={id} className="chip">
          <input
            type="checkbox"
            checked={chosen.includes(id)}
            onChange={({ target }) => tick(id, target.checked)}
          />
          {name} <small>{countOf(id).toLocaleString('en')}</small>
        </label>
      ))}
    </div>
  )
}
