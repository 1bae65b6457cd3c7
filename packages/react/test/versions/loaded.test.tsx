// @vitest-environment happy-dom
import { render } from '@testing-library/react'
import { Activity, version } from 'react'
import { version as client } from 'react-dom'
import { version as server } from 'react-dom/server'
import { createStore, value } from 'segstore'
import { useLive } from 'segstore/react'
import { expect, inject, it } from 'vitest'
import { devDependencies } from '../../../../tooling/package.json'

// `npm test` asks for no version, and gets the newest.
const wanted = inject('react') ?? /\d+\.\d+/.exec(devDependencies.react)[0]

it(`runs on React ${wanted}`, () => {
  expect(version.slice(0, wanted.length + 1)).toBe(`${wanted}.`)
  expect([client, server]).toEqual([version, version])
  // A hook throws unless the library and the renderer have the same React.
  const { n } = createStore({ n: value(1) })
  const Show = () => <p>{useLive(n)}</p>
  expect(render(<Show />).container.textContent).toBe('1')
})

it('skips the tests of Activity only on React 18', () => {
  expect(!Activity).toBe(wanted === '18')
})
