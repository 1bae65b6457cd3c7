// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render } from '@testing-library/react'
import { useEffect, useState } from 'react'
import { collection, createHistory, createStore } from 'segstore'
import { useLive } from 'segstore/react'
import { afterEach, expect, it } from 'vitest'

afterEach(cleanup)

it("keeps a row's component mounted, with its state, through a rekey and its undo", () => {
  const store = createStore({
    rows: collection({ items: [{ id: 'b' }, { id: 'new' }] }).keyedBy((row) => row.id),
  })
  const history = createHistory(store)
  const sorted = store.rows.sortedBy((row) => row.id)
  let mounts = 0
  function Row({ row }) {
    const [clicks, setClicks] = useState(0)
    useEffect(() => void mounts++, [])
    return <button onClick={() => setClicks(clicks + 1)}>{`${row.id}:${clicks};`}</button>
  }
  const List = () => useLive(sorted).map((row, _, id) => <Row key={id} row={row} />)
  const { container, getByText } = render(<List />)
  fireEvent.click(getByText('new:0;'))

  act(() => store.rows.rekey('new', { id: 'a' }))
  expect(container.textContent).toBe('a:1;b:0;')
  act(() => void history.undo())
  expect([container.textContent, mounts]).toEqual(['b:0;new:1;', 2])
})
