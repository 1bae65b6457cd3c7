import type { Context, Measurement } from '../measurement'
import { timeCalls } from '../timing'
import { checkGreatest } from '../workload/expected'
import { flights, type Flight } from '../workload/flights'
import { Greatest } from '../workload/greatest'
import { TOP } from '../workload/screen'

/** With `when` only where the column is of Date objects. */
type Row = Flight & { when?: Date }

interface Column {
  title: string
  key: (row: Row) => number | string | Date | undefined
  direction: 'asc' | 'desc'
  /** Written out for each column, so that it reads the field in place, and calls no key. */
  loop(rows: Row[]): Row[]
}

const columns: Record<string, Column> = {
  number: {
    title: 'a number',
    key: (f) => f.distance,
    direction: 'desc',
    loop(rows) {
      const best = new Greatest<number, Row>(-1)
      for (let i = 0, least = -1; i < rows.length; i++)
        if (rows[i].distance > least) least = best.add(rows[i].distance, rows[i])
      return best.toArray()
    },
  },
  oldest: {
    title: 'a date, oldest first',
    key: (f) => f.date,
    direction: 'asc',
    loop(rows) {
      const best = new Greatest<number, Row>(-Infinity)
      for (let i = 0, least = -Infinity; i < rows.length; i++)
        if (-rows[i].date > least) least = best.add(-rows[i].date, rows[i])
      return best.toArray()
    },
  },
  newest: {
    title: 'a date, newest first',
    key: (f) => f.date,
    direction: 'desc',
    loop(rows) {
      const best = new Greatest<number, Row>(-Infinity)
      for (let i = 0, least = -Infinity; i < rows.length; i++)
        if (rows[i].date > least) least = best.add(rows[i].date, rows[i])
      return best.toArray()
    },
  },
  object: {
    title: 'a `Date` object, oldest first',
    key: (f) => f.when,
    direction: 'asc',
    loop(rows) {
      const best = new Greatest<number, Row>(-Infinity)
      for (let i = 0, least = -Infinity; i < rows.length; i++) {
        const key = -rows[i].when!.getTime()
        if (key > least) least = best.add(key, rows[i])
      }
      return best.toArray()
    },
  },
  text: {
    title: 'a text',
    key: (f) => f.origin,
    direction: 'desc',
    loop(rows) {
      const best = new Greatest<string, Row>('')
      for (let i = 0, least = ''; i < rows.length; i++)
        if (rows[i].origin > least) least = best.add(rows[i].origin, rows[i])
      return best.toArray()
    },
  },
}

async function segstore(rows: Row[], column: Column): Promise<() => readonly Row[]> {
  const { storeOf } = await import('../dashboards/segstore')
  const store = storeOf(rows)
  const first = ({ key, direction }: Column) =>
    store.flights.sortedBy(key, direction).taken(TOP).get().toArray()
  // A table sorts by several columns. A process that saw only one key would have it inlined.
  for (const other of [columns.number, columns.oldest, columns.text]) first(other)
  return () => first(column)
}

const withDate = ({ id, date, delay, distance, origin, destination }: Flight): Row => ({
  id,
  date,
  delay,
  distance,
  origin,
  destination,
  when: new Date(date),
})

async function timeSort(name: string, column: Column, context: Context): Promise<number> {
  const plain = flights(context.manyRows)
  const rows: Row[] = column === columns.object ? plain.splice(0).map(withDate) : plain
  const sort = name === 'loop' ? () => column.loop(rows) : await segstore(rows, column)
  const [time, shown] = await timeCalls(context, sort)
  checkGreatest(shown, rows, (row) =>
    column.direction === 'asc' ? -Number(column.key(row)) : column.key(row)!.valueOf(),
  )
  return time
}

export const sort = Object.entries(columns).map(([id, column]): Measurement => ({
  id: `sort.${id}`,
  title: `First 50 by ${column.title}`,
  unit: 'ms',
  targets: [],
  contestants: ['segstore', 'loop'],
  run: (name, context) => timeSort(name, column, context),
}))
