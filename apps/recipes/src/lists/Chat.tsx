import { useVirtualizer } from '@tanstack/react-virtual'
import { useCallback, useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react'
import { collection, createStore } from 'segstore'
import { useLive } from 'segstore/react'

export type Message = { id: number; text: string }
/** Gives the page of messages before this id. Without an id, gives the latest page. */
export type FetchOlder = (before?: number) => Promise<Message[]>

export const chat = createStore({ messages: collection<Message>().keyedBy(({ id }) => id) })
const thread = chat.messages.sortedBy(({ id }) => id).toArray()
const NEAR_TOP = 500

export function Chat({ fetchOlder }: { fetchOlder: FetchOlder }): ReactElement {
  const messages = useLive(thread)
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: messages.length,
    getItemKey: useCallback((index: number) => messages[index].id, [messages]),
    getScrollElement: () => scroller.current,
    estimateSize: () => 60,
    overscan: 12,
    anchorTo: 'end',
    followOnAppend: true,
  })
  useLayoutEffect(() => virtualizer.scrollToEnd(), [virtualizer])

  const [failed, setFailed] = useState(false)
  const oldest = messages.at(0)?.id
  const wantsOlder = !failed && (virtualizer.scrollOffset ?? 0) < NEAR_TOP
  useEffect(() => {
    // The virtualizer learns of its own scroll to the end a frame late, so ask the element too.
    if (!wantsOlder || scroller.current!.scrollTop >= NEAR_TOP) return
    fetchOlder(oldest).then(
      (page) => chat.messages.upsertAll(page),
      () => setFailed(true),
    )
  }, [wantsOlder, oldest, fetchOlder])

  return (
    <>
      <div ref={scroller} tabIndex={0} style={{ height: 400, overflow: 'auto' }}>
        <div role="list" style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ key, index, start }) => (
            <div
              key={key}
              role="listitem"
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ position: 'absolute', top: start, width: '100%' }}
            >
              <article>{messages[index].text}</article>
            </div>
          ))}
        </div>
      </div>
      {failed && (
        <p role="alert">
          Messages did not load. <button onClick={() => setFailed(false)}>Try again</button>
        </p>
      )}
    </>
  )
}
