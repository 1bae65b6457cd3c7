import { nameOf } from '../contestants'
import type { Baseline, Measurement, Results, Target } from '../measurement'
import { measurements } from '../measurements'
import { formatFigure, formatTable } from './format'

export const MET = 'met'
const verdict = (met: boolean) => (met ? MET : '**missed**')

/** The best of some peers is known only once all of them have run. */
export function findBaseline(
  id: string,
  baseline: Baseline,
  results: Results,
): { name: string | undefined; value: number | undefined } {
  if ('measurement' in baseline) {
    const name = measurements.find((m) => m.id === baseline.measurement)?.title
    return { name, value: results[baseline.measurement]?.segstore }
  }
  const peers = baseline.peers.map((peer) => ({ name: nameOf(peer), value: results[id]?.[peer] }))
  return peers.sort((a, b) => (a.value ?? -Infinity) - (b.value ?? -Infinity))[0]
}

/** The cells of a target's row. One with a fixed limit has no baseline and no ratio. */
interface Judgement {
  against?: string
  ratio?: string
  goal: string
  outcome: string
}

export function judge({ id, unit }: Measurement, target: Target, results: Results): Judgement {
  const figure = results[id]?.segstore
  if ('limit' in target) {
    const outcome = figure === undefined ? 'not run' : verdict(figure <= target.limit)
    return { goal: `at most ${formatFigure(target.limit, unit)}`, outcome }
  }
  if ('least' in target) {
    const outcome = figure === undefined ? 'not run' : verdict(figure >= target.least)
    return { goal: `at least ${formatFigure(target.least, unit)}`, outcome }
  }
  const { name, value } = findBaseline(id, target, results)
  const against = `${name}: ${formatFigure(value, unit)}`
  const faster = 'timesFaster' in target
  const goal = faster ? `over ${target.timesFaster}× as fast` : `at most ${target.timesAtMost}×`
  if (figure === undefined || value === undefined) return { against, goal, outcome: 'not run' }
  const ratio = faster ? value / figure : figure / value
  const met = faster ? ratio > target.timesFaster : ratio <= target.timesAtMost
  const times = formatFigure(ratio, 'ratio') + (faster ? ' as fast' : '')
  return { against, ratio: times, goal, outcome: verdict(met) }
}

export function targetTable(selected: Measurement[], results: Results): string {
  const rows = selected.flatMap((m) => {
    const start = [m.title, formatFigure(results[m.id]?.segstore, m.unit)]
    if (m.targets.length === 0) return [[...start, '', '', 'none', '']]
    return m.targets.map((target) => {
      const { against = '', ratio = '', goal, outcome } = judge(m, target, results)
      return [...start, against, ratio, goal, outcome]
    })
  })
  return formatTable(['Measurement', 'Segstore', 'Against', 'Ratio', 'Target', 'Result'], rows)
}

/** A table for each field of contestants, with the best of each row in bold. */
export function peerTables(selected: Measurement[], results: Results): string {
  const rivals = (m: Measurement) => m.contestants.filter((name) => name !== 'raw')
  const fields = new Set(selected.filter((m) => rivals(m).length > 1).map((m) => rivals(m).join()))
  const tables = [...fields].map((field) => {
    const names = field.split(',')
    const rows = selected
      .filter((m) => rivals(m).join() === field)
      .map(({ id, title, unit }) => {
        const figures = names.map((name) => results[id]?.[name])
        const best = Math.min(...figures.map((figure) => figure ?? Infinity))
        const cell = (n?: number) =>
          n === best ? `**${formatFigure(n, unit)}**` : formatFigure(n, unit)
        return [title, ...figures.map(cell)]
      })
    return formatTable(['Measurement', ...names.map(nameOf)], rows)
  })
  return tables.join('\n\n')
}
