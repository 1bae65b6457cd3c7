// @vitest-environment happy-dom
import { createRequire } from 'node:module'
import { act, Activity, createElement, memo, useState, version } from 'react'
import { createStore, value } from 'segstore'
import { useLive } from 'segstore/react'
import { expect, it, vi } from 'vitest'

vi.mock('react', async () => {
  const { createRequire } = await import('node:module')
  return createRequire(import.meta.url)('react-19.2')
})

// The aliased renderer would load the newer React beside it, so Node's cache hands it its own.
const require = createRequire(import.meta.url)
const renderer = require.resolve('react-dom-19.2/client')
require('react-19.2')
require.cache[createRequire(renderer).resolve('react')] =
  require.cache[require.resolve('react-19.2')]
const { createRoot } = require(renderer)

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

it.each([
  ['is hidden', 'visible'],
  ['starts hidden', 'hidden'],
])('a memoised component that %s shows a change that it missed, and later ones', (_, start) => {
  expect(version).toMatch(/^19\.2\./)
  const { n } = createStore({ n: value(1) })
  let setOwn
  const Show = memo(function Show() {
    setOwn = useState(0)[1]
    return useLive(n)
  })
  const container = document.createElement('div')
  const root = createRoot(container)
  const show = (mode) =>
    act(() => root.render(createElement(Activity, { mode }, createElement(Show))))

  show(start)
  act(() => setOwn(1))
  show('hidden')
  act(() => n.set(2))
  show('visible')
  expect(container.textContent).toBe('2')
  act(() => n.set(1))
  expect(container.textContent).toBe('1')
  act(() => root.unmount())
})
