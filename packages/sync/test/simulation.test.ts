import 'fake-indexeddb/auto'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { scale, seeded } from '../../../tooling/seeded'
import { controlTime } from './simulation/browser'
import { lookalikes } from './simulation/lookalikes'
import { simulate } from './simulation/world'

let quiet
beforeAll(() => void (quiet = controlTime()))
afterAll(() => void vi.useRealTimers().unstubAllGlobals().restoreAllMocks())

// 48 seeds in a row have every kind of app, with echoes and without.
it(
  'loses and doubles no write, sends none that was undone, and ends with the server’s rows in every tab',
  async ({ annotate }) => {
    const { seed, numRuns } = seeded(48)
    const total = { rows: 0, exempt: 0, cancelled: 0 }
    for (let run = 0; run < numRuns; run++) {
      const { rows, proofs, cancelled } = await simulate(seed + run, quiet)
      total.rows += rows
      total.exempt += proofs.length
      total.cancelled += cancelled
    }
    await annotate(JSON.stringify(total))
    expect(total.cancelled).toBeGreaterThan(0)
    expect(total.exempt / total.rows).toBeLessThan(0.05)
  },
  120_000 * Math.max(1, scale),
)

it.each([
  [600137, 'a push to another inner field comes between an edit and its undo'],
  [602732, 'a slow push brings the version of a row that the user has removed'],
  [201202, 'a lagging tab is pushed a row that another tab has removed'],
  [711112, 'one tab is pushed a removal just before another has the answer to an edit'],
  [800428, 'a removal is pushed between an edit’s first try and its stored answer'],
  [800727, 'two loads began before a push that came while an echo was due'],
  [900160, 'a lagging tab gets a removal and then the echo of its own insertion'],
  [900961, 'an old push has the value that a pending edit gives an inner field'],
  [900665, 'a slow push brings back a row that another tab’s later load of a part lacked'],
  [1204311, 'a slow push brings back a row that a later load of a part lacked'],
  [1204318, 'one tab stores a push of a new key before another stores the rekey'],
  [1303054, 'a second tab gets a push again that came before an answer without a row'],
  [1002713, 'a later push shows that a lagging tab’s earlier one is older than a removal'],
  [
    1103011,
    'a push of a higher version overtakes the echo of a save that is answered with nothing',
  ],
])('passes seed %i, in which %s', async (seed) => {
  expect((await simulate(seed, quiet)).proofs).toEqual([])
})

// One or two seeds in 5,000 fail. None of these loses or doubles a write, and docs/server.md lists each case.
it.each([
  [800972, 'only a later load’s version tells that a push crossed a save', 'It can know'],
  [1202225, 'a new row leaves one tab for a moment, as two tabs’ loads cross', 'has the id'],
  [1402457, 'a load begins a few microtasks before sync reads an answer', 'It can know'],
  [1404596, 'someone removes a row just after its save, and the push is lost', 'It can know'],
])('is known to fail seed %i, in which %s', async (seed, _, message) => {
  await expect(simulate(seed, quiet)).rejects.toThrow(message)
})

describe('the histories that look alike', () => {
  const row = (title, version) => ({ title, meta: {}, version })
  const event = (name, type, from, to, row, lanes = [], time = 0) => {
    return { name, type, from, to, row, lanes, time }
  }
  const endings = (...events) =>
    lookalikes([event('load', 'read', 1, 2, row('first')), ...events], 1).map(
      (it) => `${it.row.title}: ${it.story.slice(2).join(', ')}`,
    )

  it('are two if a push follows an answer, with neither a version nor an echo', () => {
    const save = event('save', 'write', 3, 4, row('mine'), ['saves'])
    const push = event('push', 'write', 0, 5, row('theirs'), ['pushes'])
    expect(endings(save, push)).toEqual(['theirs: save, push', 'mine: push, save'])
  })

  it('are one if the rows have versions', () => {
    const save = event('save', 'write', 3, 4, row('mine', 2), ['saves'])
    const push = event('push', 'write', 0, 5, row('theirs', 1), ['pushes'])
    expect(endings(save, push)).toEqual(['mine: push, save'])
  })

  it('are one if the save has an echo', () => {
    const save = event('save', 'write', 3, 4, row('mine'), ['saves', 'pushes'], 2)
    const push = event('push', 'write', 0, 5, row('theirs'), ['pushes'], 1)
    expect(endings(save, push)).toEqual(['mine: push, save'])
  })
})
