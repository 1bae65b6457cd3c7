import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import path from 'node:path'
import type { Context, Measurement, Target } from '../measurement'
import { openDatabase } from '../sqlite/database'
import { ways, type Kept } from '../sqlite/ways'
import { mean, median, medianOfRounds, settledHeap } from '../timing'
import { digest } from '../workload/digest'
import { Model } from '../workload/model'

const EDITS = 200
const ROUNDS = 5

/** Opens the file, gives what is kept there to `work` with the time that opening took, and checks its rows. */
type Session = (
  work: (kept: Kept, openingMs: number) => Promise<number> | number,
) => Promise<number>

/** Stores the model's rows in a new file, on the repository's disk. */
async function withFile(
  way: string,
  model: Model,
  pragmas: string,
  context: Context,
  measure: (session: Session) => Promise<number>,
): Promise<number> {
  const open = await ways[way]()
  const folder = mkdtempSync(path.join(context.root, 'apps/bench/.cache/sqlite-'))
  let items = model.rows.map((row) => ({ ...row }))
  const session: Session = async (work) => {
    await settledHeap()
    const start = performance.now()
    const db = openDatabase(path.join(folder, 'flights.db'), context)
    db.exec(pragmas)
    const kept = await open(db, items)
    const figure = await work(kept, performance.now() - start)
    assert.equal(digest(kept.rows()), digest(model.rows), 'Other rows came back.')
    await kept.close()
    db.close()
    items = []
    return figure
  }
  try {
    await session(() => 0)
    return await measure(session)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function timeSaves(way: string, size: number, pragmas: string, context: Context): Promise<number> {
  const model = new Model(size)
  async function round(kept: Kept): Promise<number> {
    const times: number[] = []
    while (times.length < (context.small ? 5 : EDITS)) {
      const edit = model.nextEdit()
      const start = performance.now()
      await kept.save(edit)
      times.push(performance.now() - start)
    }
    return mean(times)
  }
  return withFile(way, model, pragmas, context, async (session) => {
    const figure = await session(async (kept) => {
      const rounds: number[] = []
      while (rounds.length < 2 * ROUNDS) rounds.push(await round(kept))
      // The first half warms up.
      return median(rounds.slice(ROUNDS))
    })
    await session(() => 0)
    return figure
  })
}

const MODES = {
  default: { title: "SQLite's defaults", pragmas: '' },
  wal: { title: 'WAL', pragmas: 'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL' },
  unsynced: {
    title: 'WAL without fsync',
    pragmas: 'PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL',
  },
}

const SIZES = {
  '100k': { title: '100,000', rows: 'rows' },
  '1m': { title: '1,000,000', rows: 'manyRows' },
} as const

const saving = (
  mode: keyof typeof MODES,
  size: keyof typeof SIZES,
  target: Target,
): Measurement => ({
  id: `sqlite.save-${mode}-${size}`,
  title: `SQLite: save one edit, ${SIZES[size].title} rows, ${MODES[mode].title}`,
  unit: 'ms',
  targets: [target],
  contestants: ['segstore', 'bare'],
  turns: size === '100k' ? 3 : 1,
  run: (way, context) => timeSaves(way, context[SIZES[size].rows], MODES[mode].pragmas, context),
})

const NEAR_BARE: Target = { peers: ['bare'], timesAtMost: 3 }

export const sqlite: Measurement[] = [
  saving('default', '100k', NEAR_BARE),
  saving('wal', '100k', NEAR_BARE),
  saving('unsynced', '100k', NEAR_BARE),
  saving('wal', '1m', { measurement: 'sqlite.save-wal-100k', timesAtMost: 1.5 }),
  {
    id: 'sqlite.reopen',
    title: 'SQLite: reopen, 100,000 rows',
    unit: 'ms',
    targets: [{ peers: ['tinybase'], timesFaster: 5 }],
    contestants: ['segstore', 'tinybase'],
    run: (way, context) =>
      withFile(way, new Model(context.rows), '', context, (session) =>
        medianOfRounds(context, () => session((_, openingMs) => openingMs)),
      ),
  },
]
