// @vitest-environment happy-dom
import { act } from '@testing-library/react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, it } from 'vitest'
import { setN, Show, storeOf } from './fixtures'

const nextOf = ({ rows }) =>
  rows
    .extended(({ id }) => ({ next: rows.byKey(id + 1) }))
    .mapped(({ next }) => next?.n ?? 0)
    .toArray()

it('hydrates extended rows as the server had them, and then follows their related rows', async () => {
  const server = storeOf([1, 2, 3])
  const container = document.createElement('div')
  container.innerHTML = renderToString(<Show live={nextOf(server)} />)
  const store = storeOf([], { state: JSON.parse(JSON.stringify(server)) })
  setN(store, 1, 7)
  const errors = []
  const onRecoverableError = (error) => errors.push(error)
  const root = await act(async () =>
    hydrateRoot(container, <Show live={nextOf(store)} />, { onRecoverableError }),
  )
  expect([container.textContent, errors]).toEqual(['7,3,0', []])
  act(() => setN(store, 2, 8))
  expect(container.textContent).toBe('7,8,0')
  act(() => root.unmount())
})
