// @vitest-environment happy-dom
import { act, Activity, createElement, memo, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { createStore, value } from 'segstore'
import { useLive } from 'segstore/react'
import { expect, it } from 'vitest'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

// Activity came with React 19.2, which does not check a store again when it shows a component.
it.skipIf(!Activity).each([
  ['is hidden', 'visible'],
  ['starts hidden', 'hidden'],
])('a memoised component that %s shows a change that it missed, and later ones', (_, start) => {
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
