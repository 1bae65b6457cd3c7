import { useMemo, useState, type ReactElement } from 'react'
import { useLive, useVirtualList } from 'segstore/react'
import { store } from './tasks'

const byTitle = store.tasks.sortedBy((task) => task.title.toLowerCase())
const byId = store.tasks.indexedByMut((task) => task.id)

export function Selection(): ReactElement {
  const { ref, height, rows, scrollToKey } = useVirtualList(byTitle, { rowHeight: 32 })
  const [{ ids, anchor }, select] = useState({ ids: new Set<string>(), anchor: '' })
  const selected = useMemo(() => byId.oneOf([...ids]), [ids])
  const count = useLive(() => selected.count(), [selected])

  function pick(id: string, shiftKey: boolean) {
    const start = shiftKey && [...ids, anchor].findLast((key) => store.tasks.byKey(key).get())
    const ends = [start || id, id].map((key) => byTitle.indexOfKey(key))
    const next = new Set(ids)
    for (const task of byTitle.get().slice(Math.min(...ends), Math.max(...ends) + 1)) {
      if (ids.has(id)) next.delete(task.id)
      else next.add(task.id)
    }
    select({ ids: next, anchor: id })
  }

  function create(form: FormData) {
    const id = crypto.randomUUID()
    store.tasks.push({ id, title: form.get('title') as string, status: 'To do' })
    select({ ids: new Set([id]), anchor: id })
    scrollToKey(id, 'center')
  }

  const finish = () => selected.updateEach((task) => void (task.status = 'Done'))

  return (
    <>
      <form action={create}>
        <input name="title" aria-label="Title" placeholder="New task" required />{' '}
        <button>Add</button>
      </form>
      <p>
        <button disabled={count === 0} onClick={finish}>
          Mark {count} as done
        </button>
      </p>
      <div ref={ref} style={{ height: 400, overflow: 'auto', userSelect: 'none' }}>
        <div role="list" style={{ position: 'relative', height }}>
          {rows.map(({ id, item, offset }) => (
            <div
              key={id}
              role="listitem"
              style={{ position: 'absolute', top: offset, height: 32, width: '100%' }}
            >
              <label style={{ overflow: 'hidden', whiteSpace: 'nowrap', textOverflow: 'ellipsis' }}>
                <input
                  type="checkbox"
                  checked={ids.has(item.id)}
                  onChange={(event) => pick(item.id, (event.nativeEvent as MouseEvent).shiftKey)}
                />
                {item.title}
              </label>
              <span>{item.status}</span>
            </div>
          ))}
        </div>
      </div>
    </>
  )
}
