import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { measurements } from '../src/measurements'
import { headline } from '../src/report/headline'
import { fillMarkers } from '../src/report/markers'

const read = (file) => readFileSync(new URL(`../../../${file}`, import.meta.url), 'utf8')
const MARKED = /<!-- bench:headline -->.*<!-- \/bench:headline -->/s

function rowOf(task, results) {
  const line = headline(measurements, results)
    .split('\n')
    .find((it) => it.includes(task))
  return line
    .split('|')
    .slice(2, -1)
    .map((cell) => cell.trim())
}

it('shows a miss as a miss', () => {
  const results = { 'relations.window': { segstore: 30, maps: 10, tanstack: 900 } }
  expect(rowOf('Relations', results)).toEqual([
    '30 ms',
    'Maps: 10 ms; TanStack DB: 900 ms',
    '**missed**: at most 1× Maps',
  ])
  expect(headline(measurements, results)).toContain('meets 0 of')
})

it('shows the best contestant, even if the target names another', () => {
  const figures = { segstore: 50, tanstack: 2000, tinybase: 3000, mobx: 30, zustand: 20, elf: 10 }
  expect(rowOf('Loading', { 'load.board': figures })).toEqual([
    '50 ms',
    'Elf: 10 ms; TanStack DB: 2 s',
    'met: over 15× as fast as TanStack DB',
  ])
  expect(headline(measurements, { 'load.board': figures })).toContain('meets 1 of')
})

it('replaces what is between markers, and refuses a page without them', async () => {
  const page = (text) => `Kept\n\n<!-- bench:a -->\n\n${text}\n\n<!-- /bench:a -->\n`
  expect(await fillMarkers('page.md', page('old'), { a: 'new' })).toBe(page('new'))
  await expect(fillMarkers('page.md', page('old'), { b: 'new' })).rejects.toThrow('lacks')
})

it("keeps the README's measured figures between its markers, equal to the page's", () => {
  const readme = read('README.md')
  expect(MARKED.exec(readme)[0]).toBe(MARKED.exec(read('docs/performance.md'))[0])
  expect(readme.replace(MARKED, '')).not.toMatch(/\d ?(µs|ms|s|B|kB|MB|times)\b|\d[×%]/)
})
