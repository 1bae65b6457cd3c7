import { useState, type ReactNode } from 'react'
import { hasMembers, membersOf, preview } from '../preview'

const PAGE = 100
const LONGEST_TEXT = 10_000

/** A value on one line, coloured by its type. */
export function Preview({ value, room }: { value: unknown; room?: number }): ReactNode {
  const type = value instanceof Date ? 'date' : value === null ? 'undefined' : typeof value
  return <span className={`value ${type}`}>{preview(value, room)}</span>
}

function Members({ of }: { of: object }): ReactNode {
  const [most, setMost] = useState(PAGE)
  const items: ReactNode[] = []
  for (const [key, member] of membersOf(of)) {
    if (items.length === most) {
      items.push(
        <button key="more" onClick={() => setMost(most + PAGE)}>
          Show more
        </button>,
      )
      break
    }
    const name = of instanceof Map ? preview(key) : String(key)
    items.push(<Member key={items.length} name={name} value={member} />)
  }
  return items.length ? items : <Preview value={of} />
}

function Member({ name, value }: { name: string; value: unknown }): ReactNode {
  const [open, setOpen] = useState(false)
  const key = <span className="muted">{name}: </span>
  if (!hasMembers(value)) {
    return (
      <div className="leaf">
        {key}
        <Preview value={value} room={LONGEST_TEXT} />
      </div>
    )
  }
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {key}
        <Preview value={value} />
      </summary>
      {open && <Members of={value} />}
    </details>
  )
}

/** A value to unfold. It reads only what is unfolded, a page at a time. */
export function ValueTree({ value }: { value: unknown }): ReactNode {
  return (
    <div className="tree">
      {hasMembers(value) ? <Members of={value} /> : <Preview value={value} room={LONGEST_TEXT} />}
    </div>
  )
}
