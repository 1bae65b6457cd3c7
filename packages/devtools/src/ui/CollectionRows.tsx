import { diff, type Entry, type Version } from '@segstore/seglist'
import type { Part } from '@segstore/store'
import { useMemo, useState, type ReactNode } from 'react'
import type { TimelineEntry } from '../inspector/timeline'
import { isRecord, preview } from '../preview'
import { counted, formatCount } from './counts'
import { Grid, type GridColumn, type GridRow } from './Grid'
import { Preview, ValueTree } from './Preview'
import { SearchBox } from './SearchBox'
import { Segments } from './Segments'
import { useMatches } from './useMatches'

const SAMPLE = 20
const MAX_FIELDS = 30

/** A column for each field of the rows at the list's two ends, or none unless they are all objects. */
function columnsOf(version: Version<unknown>): GridColumn[] {
  const rows = version.ends(SAMPLE, SAMPLE).toArray()
  if (!rows.every(isRecord)) return []
  return [...new Set(rows.flatMap(Object.keys))].slice(0, MAX_FIELDS).map((title) => {
    const values = rows.filter((row) => Object.hasOwn(row, title)).map((row) => row[title])
    const length = Math.max(title.length, ...values.map((value) => preview(value, 28).length))
    // Widths are rounded up to four characters, so that columns keep still while rows change.
    const width = 24 + 7.5 * 4 * Math.ceil(Math.min(length, 28) / 4)
    return { title, width, grow: width }
  })
}

/** A row, in the version in which it was selected. */
interface Selection {
  readonly entry: Entry<unknown>
  readonly version: Version<unknown>
}

/** The selected row in another version, if it is there. Only a row that has moved or gone costs a diff. */
function follow({ entry, version }: Selection, to: Version<unknown>): Entry<unknown> | undefined {
  let found = to.find(entry.label)
  if (found?.id === entry.id) return found
  found = undefined
  diff(version, to, (_, after) => {
    if (after?.id === entry.id) found = to.find(after.label)
  })
  return found
}

interface Props {
  part: Part
  version: Version<unknown>
  /** The commit that led to this version. */
  last: TimelineEntry | undefined
}

/** A collection's rows, to search and to pick from, under the picture of its segments. */
export function CollectionRows({ part, version, last }: Props): ReactNode {
  const { name, keys } = part
  const [query, setQuery] = useState('')
  const [picked, pick] = useState<Selection>()
  const [reveal, setReveal] = useState<{ index: number }>()
  const matches = useMatches(version, query)
  const fields = columnsOf(version)
  const before = last?.before.get(name) ?? version
  const selected = useMemo(() => picked && follow(picked, version), [picked, version])

  function search(text: string, index = 0): void {
    setQuery(text)
    setReveal({ index })
  }

  function rowAt(match: number): GridRow {
    const index = matches.indexOf(match)
    const { id, label, item } = matches.version.at(index)
    const old = before.find(label)
    const cells = fields.map(({ title }, column) => {
      if (!isRecord(item)) return !column && <Preview key={title} value={item} />
      return Object.hasOwn(item, title) && <Preview key={title} value={item[title]} />
    })
    return {
      id,
      className: old && Object.is(old.item, item) ? undefined : 'touched',
      cells: [index, ...(fields.length ? cells : [<Preview key="item" value={item} room={300} />])],
    }
  }

  const rows = counted(version.size, 'row')
  return (
    <div className="pane">
      <div className="bar">
        <SearchBox
          label={`Search ${name}`}
          placeholder="Search: words, field:word or field=value"
          query={query}
          onSearch={search}
        />
        <span className="muted">
          {query.trim() ? `${formatCount(matches.count)} of ${rows}` : rows}
          {!matches.done && ', searching…'}
        </span>
      </div>
      <Segments version={version} before={before} last={last} onGo={(index) => search('', index)} />
      <div className="split">
        <Grid
          label={`Rows of ${name}`}
          columns={[
            { title: 'Index', width: 76, numeric: true },
            ...(fields.length ? fields : [{ title: 'Item', width: 200, grow: 1 }]),
          ]}
          count={matches.count}
          rowAt={rowAt}
          selected={selected?.id}
          onSelect={(match) =>
            pick({ entry: matches.version.at(matches.indexOf(match)), version: matches.version })
          }
          reveal={reveal}
          empty={!version.size ? `${name} is empty.` : matches.done ? 'No row matches.' : ''}
        />
        {selected && (
          <aside aria-label="Selected row">
            <div className="bar">
              <strong>
                {keys
                  ? `${name} ${preview(keys.of(selected.item), 40)}`
                  : `${name}/${version.rank(selected.label)}`}
              </strong>
              <button className="quiet icon" aria-label="Deselect" onClick={() => pick(undefined)}>
                ×
              </button>
            </div>
            <div className="scrolls">
              <ValueTree value={selected.item} />
            </div>
          </aside>
        )}
      </div>
    </div>
  )
}
