import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { groupOf, type Results } from '../measurement'
import { measurements } from '../measurements'
import { root } from '../paths'
import { describeEnvironment } from './environment'
import { headline } from './headline'
import { fillMarkers } from './markers'
import { keepPublished, KEPT } from './published'
import { tables } from './tables'

const KEPT_NOTE = `${KEPT.trim()} From an earlier run on the same hardware, perhaps of earlier code.`

/** The page's marked parts, each with the groups of measurements that it shows. */
const SECTIONS: Record<string, string[]> = {
  windows: ['windows'],
  interfaces: ['interfaces'],
  edits: [
    'edit',
    'hundred',
    'load',
    'heap',
    'patches',
    'million',
    'append',
    'front',
    'remove',
    'flat',
    'bulk',
  ],
  facets: ['facets', 'search', 'shapes'],
  questions: ['drag', 'sort', 'fresh', 'burst', 'lookups', 'index'],
  relations: ['relations'],
  server: ['server'],
  storage: ['storage'],
  sqlite: ['sqlite'],
  sharing: ['sharing'],
  app: ['app'],
  basics: ['seglist', 'chain', 'size'],
}

/**
 * Fills in the marked parts of README.md and docs/performance.md, and writes them under `folder`.
 * With `keep`, a figure that was not taken stays as the page has it, and its row is marked.
 */
export async function writePage(taken: Results, folder: string, keep: boolean): Promise<string[]> {
  const source = path.join(root, 'docs/performance.md')
  const page = readFileSync(source, 'utf8')
  const environment = describeEnvironment()
  const [hardware] = environment.split('\n')
  if (keep && !page.includes(hardware)) {
    throw new Error(`--keep: the page's figures are from other hardware. Take all of them again.`)
  }
  const { results, isKept } = keepPublished(taken, keep ? page : '')
  const rows = measurements.map((m) => (isKept(m) ? { ...m, title: m.title + KEPT } : m))

  const gaps = measurements.filter((m) =>
    m.contestants.some((name) => results[m.id]?.[name] === undefined),
  )
  if (gaps.length > 0) {
    throw new Error(
      `--write: figures are missing. Add them with --only ${gaps.map((m) => m.id).join()}`,
    )
  }
  const homeless = measurements.find((m) => !Object.values(SECTIONS).flat().includes(groupOf(m.id)))
  if (homeless)
    throw new Error(`--write: no section shows ${homeless.id}. Add its group to SECTIONS.`)
  const sections = Object.entries(SECTIONS).map(([name, groups]): [string, string] => [
    name,
    tables(
      rows.filter(({ id }) => groups.includes(groupOf(id))),
      results,
    ),
  ])
  const table = headline(rows, results)
  const readme = path.join(root, 'README.md')
  const files = {
    'README.md': await fillMarkers(readme, readFileSync(readme, 'utf8'), {
      headline: table.includes(KEPT) ? `${table}\n\n${KEPT_NOTE}` : table,
    }),
    'docs/performance.md': await fillMarkers(source, page, {
      ...Object.fromEntries(sections),
      environment,
    }),
  }
  mkdirSync(path.join(folder, 'docs'), { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text)
  return Object.keys(files).map((name) => path.join(folder, name))
}
