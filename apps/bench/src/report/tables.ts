import { nameOf } from '../contestants'
import type { Baseline, Measurement, Results, Target } from '../measurement'
import { measurements } from '../measurements'
import { formatFigure, formatTable } from './format'

const verdict = (met: boolean) => (met ? 'met' : '**missed**')

/** The best of some peers is known only once all of them have run. */
export function findBaseline(
  id: string,
  baseline: Baseline,
  results: Results,
): { name: string | undefined; value: number | undefined } {
  if ('measurement' in baseline) {
    const title = measurements.find((m) => m.id === baseline.measurement)?.title
    return { name: `"${title}"`, value: results[baseline.measurement]?.segstore }
  }
  const peers = baseline.peers.map((peer) => ({ name: nameOf(peer), value: results[id]?.[peer] }))
  return peers.sort((a, b) => (a.value ?? -Infinity) - (b.value ?? -Infinity))[0]
}

/** A target and its outcome, such as "3× as fast as Zero: met (3.2×)". */
function judge({ id, unit, contestants }: Measurement, target: Target, results: Results): string {
  const figure = results[id]?.segstore
  if (figure === undefined) return 'not run'
  if ('limit' in target)
    return `≤ ${formatFigure(target.limit, unit)}: ${verdict(figure <= target.limit)}`
  if ('least' in target)
    return `≥ ${formatFigure(target.least, unit)}: ${verdict(figure >= target.least)}`
  const { name, value } = findBaseline(id, target, results)
  if (value === undefined) return 'not run'
  // A table's only other column needs no naming.
  const isNamed = contestants.length !== 2 || 'measurement' in target
  const [goal, ratio, met] =
    'timesFaster' in target
      ? [
          `${target.timesFaster}× as fast${isNamed ? ` as ${name}` : ''}`,
          value / figure,
          value / figure > target.timesFaster,
        ]
      : [
          `≤ ${target.timesAtMost}×${isNamed ? ` ${name}` : ''}`,
          figure / value,
          figure / value <= target.timesAtMost,
        ]
  return `${goal}: ${verdict(met)} (${formatFigure(ratio, 'ratio')})`
}

function table(rows: Measurement[], results: Results): string {
  const { contestants } = rows[0]
  const hasTargets = rows.some((m) => m.targets.length > 0)
  const cellsOf = (m: Measurement) => [
    m.title,
    ...contestants.map((name) => formatFigure(results[m.id]?.[name], m.unit)),
    ...(hasTargets ? [m.targets.map((target) => judge(m, target, results)).join('; ')] : []),
  ]
  const head = ['Measurement', ...contestants.map(nameOf), ...(hasTargets ? ['Target'] : [])]
  return formatTable(head, rows.map(cellsOf))
}

/** Gives every figure once, in one table for each set of contestants. */
export function tables(selected: Measurement[], results: Results): string {
  const fieldOf = (m: Measurement) => m.contestants.join()
  return [...new Set(selected.map(fieldOf))]
    .map((field) =>
      table(
        selected.filter((m) => fieldOf(m) === field),
        results,
      ),
    )
    .join('\n\n')
}
