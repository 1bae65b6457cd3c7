// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render } from '@testing-library/react'
import { memo } from 'react'
import { useLive } from 'segstore/react'
import { temporaryKey } from 'segstore/sync'
import { afterEach, expect, it } from 'vitest'
import { issue, setUp } from './setup'

afterEach(cleanup)

it('keeps a new row mounted and focused through a refetch, an echo and its id, and renders no other', async () => {
  const { store, remote, calls, retitle, answer } = setUp({ issues: [issue(1)] })
  const rendered = []
  const Row = memo(function Row({ row }) {
    const pending = useLive(() => remote.isPending(store.issues, row.id), [row.id])
    rendered.push(row.id)
    const onChange = ({ target }) => retitle(row.id, target.value, { group: 'typing' })
    return <input value={row.title} aria-busy={pending} onChange={onChange} />
  })
  const List = () => useLive(store.issues).map((row, _, id) => <Row key={id} row={row} />)
  const { container, getByDisplayValue } = render(<List />)
  await act(async () => void store.issues.push(issue(temporaryKey(), 'new')))
  const input = getByDisplayValue('new')
  input.focus()
  fireEvent.change(input, { target: { value: 'typed' } })

  act(() => remote.receive(() => store.issues.replaceAll([issue(1)])))
  act(() => remote.receive(() => store.issues.upsert(issue(9, 'new')), { answers: calls[0].id }))
  await act(() => answer([issue(9, 'new')]))
  expect([input.value, input.getAttribute('aria-busy')]).toEqual(['typed', 'true'])
  await act(() => answer())
  expect([input.value, input.getAttribute('aria-busy')]).toEqual(['typed', 'false'])
  expect(document.activeElement).toBe(input)
  expect([container.children.length, rendered.at(-1)]).toEqual([2, 9])
  expect(rendered.filter((id) => id === 1)).toEqual([1])
})
