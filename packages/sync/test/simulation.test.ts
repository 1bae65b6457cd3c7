import 'fake-indexeddb/auto'
import { afterAll, beforeAll, expect, it, vi } from 'vitest'
import { scale, seeded } from '../../../tooling/seeded'
import { controlTime, simulate } from './simulation/world'

let quiet
beforeAll(() => void (quiet = controlTime()))
afterAll(() => void vi.useRealTimers().unstubAllGlobals())

const modes = [1, 2].flatMap((tabs) =>
  [true, false].flatMap((versioned) =>
    ['rows', 'nothing'].map((answers) => ({ tabs, versioned, answers })),
  ),
)

it.each(modes)(
  'shows the server’s state plus the pending changes (tabs: $tabs, versions: $versioned, answers: $answers)',
  async (mode) => {
    const { seed, numRuns } = seeded(mode.tabs > 1 ? 1 : 4)
    const first = seed + modes.indexOf(mode) * 100_000
    const total = { rows: 0, unsure: 0 }
    for (let run = 0; run < numRuns; run++) {
      const { rows, unsure } = await simulate({ seed: first + run, steps: 100, mode, quiet })
      total.rows += rows
      total.unsure += unsure
    }
    // The model must not get by through leaving rows unchecked.
    expect(total.unsure / total.rows).toBeLessThan(0.1)
  },
  60_000 * Math.max(1, scale),
)
