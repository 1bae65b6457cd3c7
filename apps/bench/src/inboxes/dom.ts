import { Window } from 'happy-dom'
import { createElement, memo, type ReactNode } from 'react'
import type { Inbox, Row } from './inbox'

const window = new Window()
Object.assign(globalThis, { window, document: window.document })
// React DOM looks for the window when it is imported.
const { flushSync } = await import('react-dom')
const { createRoot } = await import('react-dom/client')

const Item = memo(({ row }: { row: Row }) => createElement('li', null, `${row.id} ${row.score}`))

/** Renders the rows of a hook. An edit ends when the DOM shows it. */
export function render(useRows: () => readonly Row[], edit: Inbox['edit']): Inbox {
  const list = window.document.createElement('ul')
  let rendered: readonly Row[] = []
  const List = (): ReactNode =>
    (rendered = useRows()).map((row) => createElement(Item, { key: row.id, row }))
  flushSync(() => createRoot(list as never).render(createElement(List)))
  return {
    edit: (id, score) => flushSync(() => edit(id, score)),
    read: () =>
      Array.from(list.children, ({ textContent }, index) => {
        const [id, score] = textContent.split(' ')
        return { ...rendered[index], id, score: Number(score) }
      }),
  }
}
