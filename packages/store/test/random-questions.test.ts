import fc from 'fast-check'
import { it } from 'vitest'
import { scale, seeded } from '../../../tooling/seeded'
import { play, readersOf, turnOf } from './random/play'
import { questions } from './random/questions'
import { steps } from './random/steps'
import { anyWrite, setUp, writeOrQuestion } from './random/writes'

// The random suite again, drawn toward what only long lists and few readers reach: a sort is lazy only
// above some 300 rows and while nobody reads it all, and a run is cut off at once only if it is long.

const stepOf = (names) => fc.tuple(fc.constantFrom(...names), fc.nat(999))
const maybe = (step) => fc.array(step, { maxLength: 1 })
const anyStep = stepOf(Object.keys(steps))
const question = stepOf(Object.keys(questions))
const sort = stepOf([
  'sorted',
  'sortedBy',
  'sortedLiveComparator',
  'sortedByLiveKey',
  'sortedByDirections',
])
const range = stepOf(['betweenLive', 'betweenSwitched', 'skippedLive'])
const follower = fc.oneof(
  sort,
  stepOf(['filtered', 'liveTest', 'groupedSum', 'countedGroups', 'equal', 'oneOf']),
)
const windows = ['firstFew', 'lastFew', 'page', 'first', 'last', 'at', 'fromEnd', 'count']
const all = [...windows, 'items', 'sum']

it.each([
  ['lookups and live callbacks', 0, 150, [maybe(anyStep), question, maybe(question)], all, 150],
  ['the same on long lists', 1200, 2500, [maybe(anyStep), question, maybe(anyStep)], all, 20],
  ['the steps after a moving range', 2000, 3500, [range, follower], windows, 20],
  ['groups that are only counted', 0, 900, [maybe(anyStep), stepOf(['countedGroups'])], all, 30],
  ['both ends of a lazy sort', 500, 2500, [maybe(anyStep), sort], windows, 40],
])(
  'follows plain arrays through commits, rollbacks, restores and time travel, for %s',
  (_, min, max, parts, results, runs) => {
    const chains = fc
      .tuple(...parts)
      .map((parts) => parts.flatMap((part) => (typeof part[0] === 'string' ? [part] : part)))
    // A new question starts a sort afresh, so a sort needs many writes under one question.
    const write = parts.at(-1) === sort ? anyWrite : writeOrQuestion
    const turns = fc.array(turnOf(write), { minLength: 8, maxLength: 14 })
    const run = (size, chain, readers, turns) => {
      const { store, model } = setUp(size)
      play(store, model, chain, readers, turns, {
        whole: results === all && size % 3 === 0,
        joining: size % 2 === 1,
      })
    }
    fc.assert(
      fc.property(fc.integer({ min, max }), chains, readersOf(results), turns, run),
      seeded(runs),
    )
  },
  60_000 * scale,
)
