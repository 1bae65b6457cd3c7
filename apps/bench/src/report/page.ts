import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { format, resolveConfig } from 'prettier'
import type { Measurement, Results } from '../measurement'
import { measurements } from '../measurements'
import { root } from '../paths'
import { drawChart } from './chart'
import { describeEnvironment } from './environment'
import { peerTables, targetTable } from './tables'

/** Fills in the marked parts of docs/performance.md, and writes it and its chart to `folder`. */
export async function writePage(results: Results, folder: string): Promise<string> {
  const gaps = measurements.filter((m) =>
    m.contestants.some((name) => results[m.id]?.[name] === undefined),
  )
  if (gaps.length > 0) {
    throw new Error(
      `--write: figures are missing. Add them with --only ${gaps.map((m) => m.id).join()}`,
    )
  }
  // These groups have sections of their own, and show elsewhere only for a target.
  const [storage, sharing] = ['storage.', 'sharing.'].map((group) =>
    measurements.filter(({ id }) => id.startsWith(group)),
  )
  const isGeneral = (m: Measurement) => !storage.includes(m) && !sharing.includes(m)
  const parts = {
    chart: '![Edit time, load time and heap of Segstore and five peers](performance.svg)',
    targets: targetTable(
      measurements.filter((m) => isGeneral(m) || m.targets.length > 0),
      results,
    ),
    peers: peerTables(measurements.filter(isGeneral), results),
    storage: peerTables(storage, results),
    sharing: peerTables(sharing, results),
    environment: describeEnvironment(),
  }
  const source = path.join(root, 'docs/performance.md')
  let page = readFileSync(source, 'utf8')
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
