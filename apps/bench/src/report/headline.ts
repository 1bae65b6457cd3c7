import { isPeer } from '../contestants'
import type { Measurement, Results } from '../measurement'
import { formatFigure, formatTable, parseFigure } from './format'
import { KEPT } from './published'
import { findBaseline } from './tables'

/** A measurement's id, and its name for a newcomer. */
const ROWS: [id: string, task: string][] = [
  ['windows.upsert-worst', '**Edit** one of 100,000 rows by `upsert`, under a sorted top 50'],
  ['windows.update-worst', 'The same by `updateByKey`'],
  ['windows.entering', 'By `upsert`, when every edit enters the top 50'],
  ['edit.totals', 'Edit one of them, under sums by group'],
  ['facets.drag', '**Filter** 1,000,000 rows by four facets: a step of a drag'],
  ['drag.cold', 'Filter them by an index instead: a step of the first drag'],
  ['search.keystroke', '**Search** 135,000 places, with counts: a keystroke'],
  ['windows.load', '**Relate** 20,000 issues to 40,000 comments: load, and show 50'],
  ['windows.comment-shown', 'Add a comment to one of those 50'],
  ['windows.comment-any', 'Add a comment to any issue'],
  ['interfaces.sync-edit-1k', '**Sync** an edit of one of 1,000 wide rows, without the network'],
  ['load.board', '**Load** 100,000 rows, and show a filtered list'],
  ['heap', '**Memory** for them, with three views'],
  ['size', '**Size** in an app, gzipped, with RxJS and Immer'],
]

/** Says how Segstore's figure compares, with the ratio turned so that it is never below 1. */
function compare(own: number, peer: number, unit: Measurement['unit']): string {
  // The ratio is that of the printed figures, so that a reader's own division agrees.
  const [a, b] = [own, peer].map((figure) => parseFigure(formatFigure(figure, unit))!)
  const times = (Math.max(a, b) / Math.min(a, b)).toFixed(1)
  if (times === '1.0') return 'the same'
  const [better, worse] = unit === 'ms' ? ['faster', 'slower'] : ['smaller', 'larger']
  return `${times}× ${a < b ? better : worse}`
}

/** The cells of the best peer and of the ratio. All peers count, so that a row cannot flatter by its choice. */
function besidePeer({ id, unit, contestants }: Measurement, results: Results): string[] {
  const peers = contestants.filter(isPeer)
  if (peers.length === 0) return ['', '']
  const own = results[id]?.segstore
  const { name, value } = findBaseline(id, { peers }, results)
  if (own === undefined || value === undefined) return ['–', '–']
  return [`${name}: ${formatFigure(value, unit)}`, compare(own, value, unit)]
}

/** The README's table. */
export function headline(all: Measurement[], results: Results): string {
  const rows = ROWS.map(([id, task]) => {
    const m = all.find((it) => it.id === id)
    if (!m) throw new Error(`The headline names '${id}', which is no measurement.`)
    return [
      task + (m.node24 ? ' (Node 24)' : '') + (m.title.endsWith(KEPT) ? KEPT : ''),
      formatFigure(results[id]?.segstore, m.unit),
      ...besidePeer(m, results),
    ]
  })
  return formatTable(['Task', 'Segstore', 'Best peer', 'Segstore is'], rows)
}
