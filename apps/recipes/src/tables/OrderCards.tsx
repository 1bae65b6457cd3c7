import { useVirtualizer } from '@tanstack/react-virtual'
import { useRef, type ReactElement } from 'react'
import { useLive } from 'segstore/react'
import { open } from '../orders'

export function OrderCards(): ReactElement {
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: useLive(() => open.count(), []),
    getScrollElement: () => scroller.current,
    estimateSize: () => 40,
  })
  const places = virtualizer.getVirtualItems()
  const first = places[0]?.index ?? 0
  const rows = useLive(() => open.skipped(first).taken(places.length), [first, places.length])

  return (
    <div ref={scroller} style={{ height: 400, overflow: 'auto' }}>
      <div role="list" style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {rows.map((order, i) => {
          const { key, index, start } = places[i]
          const addOne = () => open.updateAt(index, (draft) => void draft.quantity++)
          return (
            <div
              key={key}
              role="listitem"
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ position: 'absolute', top: start, width: '100%' }}
            >
              <article key={order.id}>
                Order {order.id}: <button onClick={addOne}>{order.quantity}</button>
                {order.note && <p>{order.note}</p>}
              </article>
            </div>
          )
        })}
      </div>
    </div>
  )
}
