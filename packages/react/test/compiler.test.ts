// @vitest-environment happy-dom
import { transformSync } from '@babel/core'
import { fireEvent, render, screen } from '@testing-library/react'
import compiler from 'babel-plugin-react-compiler'
import { createElement, version } from 'react'
import { expect, it } from 'vitest'
import { readExamples } from '../../../tooling/examples/extract.ts'
import { importExample } from '../../../tooling/examples/run.ts'
import './fixtures'

/** Gives the code that React Compiler makes, and its reasons for leaving any component as it is. */
function compile(source) {
  const refusals = []
  const logEvent = (_, { kind, detail }) => kind === 'CompileError' && refusals.push(detail.reason)
  const { code } = transformSync(source, {
    filename: 'example.tsx',
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [[compiler, { logger: { logEvent } }]],
  })
  return { code, refusals }
}

const examples = readExamples().filter(({ code }) => code.includes('useVirtualList('))

it.each(examples)('React Compiler compiles the list of $page:$line', ({ code }) => {
  const compiled = compile(code)
  expect(compiled.refusals).toEqual([])
  expect(compiled.code).toContain('react/compiler-runtime')
})

// React 18 has no compiler-runtime of its own.
it.skipIf(version.startsWith('18'))('a compiled list follows scrolls and writes', async () => {
  const { code, refusals } = compile(`
    import { collection, createStore, range } from 'segstore'
    import { useVirtualList } from 'segstore/react'
    const { numbers } = createStore({ numbers: collection({ items: range(0, 1000) }) })
    export function List() {
      const { ref, rows } = useVirtualList(numbers, { rowHeight: 10, overscan: 0 })
      return <main ref={ref} onClick={() => numbers.removeAt(0)}>{rows[0].item} at {rows[0].index}</main>
    }`)
  expect(refusals).toEqual([])
  const { List } = await importExample({ page: 'compiled', line: 1, language: 'tsx', code })
  render(createElement(List))
  const list = screen.getByRole('main')
  fireEvent.scroll(list, { target: { scrollTop: 1000 } })
  fireEvent.click(list)
  expect(list.textContent).toBe('100 at 99')
})
