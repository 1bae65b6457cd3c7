import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { measurements } from '../src/measurements'
import { headline } from '../src/report/headline'
import { fillMarkers } from '../src/report/markers'
import { keepPublished, KEPT } from '../src/report/published'
import { tables } from '../src/report/tables'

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

it('shows a win and a loss alike', () => {
  const rowFor = (segstore) => rowOf('**Relate**', { 'windows.load': { segstore, zero: 10 } })
  expect(rowFor(4)).toEqual(['4 ms', 'Zero: 10 ms', '2.5× faster'])
  expect(rowFor(30)).toEqual(['30 ms', 'Zero: 10 ms', '3.0× slower'])
  expect(rowFor(10.2)).toEqual(['10.2 ms', 'Zero: 10 ms', 'the same'])
})

it('shows the best peer, even if the target names another', () => {
  const figures = { segstore: 50, tanstack: 2000, tinybase: 3000, mobx: 30, zustand: 20, elf: 10 }
  expect(rowOf('**Load**', { 'load.board': figures })).toEqual([
    '50 ms',
    'Elf: 10 ms',
    '5.0× slower',
  ])
})

it('takes no hand-written code for a peer', () => {
  const results = { 'drag.cold': { segstore: 8, crossfilter: 4, loop: 1 } }
  expect(rowOf('first drag', results)).toEqual(['8 ms', 'crossfilter2: 4 ms', '2.0× slower'])
})

it('shows a missed target as missed, and a met one as met', () => {
  const load = measurements.filter(({ id }) => id === 'windows.load')
  const tableFor = (segstore) => tables(load, { 'windows.load': { segstore, zero: 10 } })
  expect(tableFor(20)).toContain('1× as fast: **missed** (0.5×)')
  expect(tableFor(5)).toContain('1× as fast: met (2×)')
})

it('replaces what is between markers, and refuses a page without them', async () => {
  const page = (text) => `Kept\n\n<!-- bench:a -->\n\n${text}\n\n<!-- /bench:a -->\n`
  expect(await fillMarkers('page.md', page('old'), { a: 'new' })).toBe(page('new'))
  await expect(fillMarkers('page.md', page('old'), { b: 'new' })).rejects.toThrow('lacks')
})

it('reads every figure back from the page', () => {
  const { results } = keepPublished({}, read('docs/performance.md'))
  const gaps = measurements.filter((m) => m.contestants.some((name) => !(name in results[m.id])))
  expect(gaps.map(({ id }) => id)).toEqual([])
})

it("keeps the README's measured figures between its markers, equal to the page's", () => {
  const readme = read('README.md')
  const { results } = keepPublished({}, read('docs/performance.md'))
  const rowsOf = (text) =>
    text
      .replaceAll(KEPT, '')
      .replace(/ +/g, ' ')
      .match(/^\| [^-].*/gm)
  expect(rowsOf(MARKED.exec(readme)[0])).toEqual(rowsOf(headline(measurements, results)))
  expect(readme.replace(MARKED, '')).not.toMatch(/\d ?(µs|ms|s|B|kB|MB|times)\b|\d[×%]/)
})
