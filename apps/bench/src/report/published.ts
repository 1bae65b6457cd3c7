import { nameOf } from '../contestants'
import type { Measurement, Results } from '../measurement'
import { measurements } from '../measurements'
import { parseFigure } from './format'

/** Follows the title of a row that has a figure from an earlier run. */
export const KEPT = ' †'

const cellsOf = (line: string) => line.split('|').map((cell) => cell.trim())

/** The figures in a page's tables, under a row's title and a contestant's name. */
function readFigures(page: string): Map<string, number | undefined> {
  const figures = new Map<string, number | undefined>()
  for (const [table] of page.matchAll(/^\| Measurement +\| Segstore .*(\n\|.*)+/gm)) {
    const [head, , ...rows] = table.split('\n').map(cellsOf)
    for (const row of rows) {
      const title = row[1].replace(KEPT, '')
      row.forEach((cell, column) => figures.set(`${title}|${head[column]}`, parseFigure(cell)))
    }
  }
  return figures
}

/** Fills the gaps in `results` from the page, and tells which rows rest on such a figure. */
export function keepPublished(
  results: Results,
  page: string,
): { results: Results; isKept: (m: Measurement) => boolean } {
  const published = readFigures(page)
  const filled: Results = {}
  const kept = new Set<string>()
  for (const { id, title, contestants } of measurements) {
    const figures = (filled[id] = { ...results[id] })
    for (const name of contestants) {
      const figure = published.get(`${title}|${nameOf(name)}`)
      if (name in figures || figure === undefined) continue
      figures[name] = figure
      kept.add(id)
    }
  }
  const isKept = ({ id, targets }: Measurement) =>
    kept.has(id) || targets.some((it) => 'measurement' in it && !results[it.measurement]?.segstore)
  return { results: filled, isKept }
}
