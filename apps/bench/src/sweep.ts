import type { Results } from './measurement'
import type { Options } from './options'
import { formatFigure, formatTable } from './report/format'
import { runAll } from './runner'
import { stage } from './stage'

/** Prints Segstore's figures for each pair of SEGMENT_CAP and MAX_CHILDREN. */
export async function sweep(pairs: number[][], options: Options): Promise<void> {
  const columns: Results[] = []
  for (const [SEGMENT_CAP, MAX_CHILDREN] of pairs) {
    console.error(`SEGMENT_CAP ${SEGMENT_CAP}, MAX_CHILDREN ${MAX_CHILDREN}`)
    columns.push(await runAll(await stage('sweep', { SEGMENT_CAP, MAX_CHILDREN }), options))
  }
  const head = ['SEGMENT_CAP x MAX_CHILDREN', ...pairs.map((pair) => pair.join('x'))]
  const rows = options.selected.map(({ id, title, unit }) => [
    title,
    ...columns.map((results) => formatFigure(results[id]?.segstore, unit)),
  ])
  console.log(`\n${formatTable(head, rows)}`)
}
