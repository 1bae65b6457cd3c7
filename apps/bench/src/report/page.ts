import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { format, resolveConfig } from 'prettier'
import type { Measurement, Results } from '../measurement'
import { measurements } from '../measurements'
import { root } from '../paths'
import { drawChart } from './chart'
import { describeEnvironment } from './environment'
import { keepPublished, KEPT } from './published'
import { peerTables, targetTable } from './tables'

const KEPT_NOTE = `${KEPT.trim()} has a figure from an earlier run on this hardware, which may have been of earlier code.`

/**
 * Fills in the marked parts of docs/performance.md, and writes it and its chart to `folder`.
 * With `keep`, a figure that was not taken stays as the page has it, and its row is marked.
 */
export async function writePage(taken: Results, folder: string, keep: boolean): Promise<string> {
  const source = path.join(root, 'docs/performance.md')
  let page = readFileSync(source, 'utf8')
  const environment = describeEnvironment()
  const [hardware] = environment.split('\n')
  if (keep && !page.includes(hardware)) {
    throw new Error(`--keep: the page's figures are from other hardware. Take all of them again.`)
  }
  const { results, isKept } = keepPublished(taken, keep ? page : '')
  const rows = measurements.map((m) => (isKept(m) ? { ...m, title: m.title + KEPT } : m))
  const withNote = (tables: string) =>
    tables.includes(KEPT) ? `${tables}\n\n${KEPT_NOTE}` : tables

  const gaps = measurements.filter((m) =>
    m.contestants.some((name) => results[m.id]?.[name] === undefined),
  )
  if (gaps.length > 0) {
    throw new Error(
      `--write: figures are missing. Add them with --only ${gaps.map((m) => m.id).join()}`,
    )
  }
  // These groups have sections of their own, and show elsewhere only for a target.
  const sections = ['relations', 'server', 'storage', 'sharing'].map(
    (group) => [group, rows.filter(({ id }) => id.startsWith(`${group}.`))] as const,
  )
  const isGeneral = (m: Measurement) => !sections.some(([, own]) => own.includes(m))
  const parts = {
    chart: '![Edit time, load time and heap of Segstore and five peers](performance.svg)',
    targets: withNote(
      targetTable(
        rows.filter((m) => isGeneral(m) || m.targets.length > 0),
        results,
      ),
    ),
    peers: withNote(peerTables(rows.filter(isGeneral), results)),
    ...Object.fromEntries(
      sections.map(([group, own]) => [group, withNote(peerTables(own, results))]),
    ),
    environment,
  }
  for (const [name, text] of Object.entries(parts)) {
    const [start, end] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
    const between = new RegExp(`${start}.*?${end}`, 's')
    if (!between.test(page))
      throw new Error(`--write: ${source} lacks ${start} ${end}. Put them back.`)
    page = page.replace(between, () => `${start}\n\n${text}\n\n${end}`)
  }
  const file = path.join(folder, 'performance.md')
  writeFileSync(file, await format(page, { ...(await resolveConfig(source)), filepath: source }))
  writeFileSync(path.join(folder, 'performance.svg'), drawChart(results))
  return file
}
