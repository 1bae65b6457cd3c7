import type { Reads } from '../../../../tooling/steps'
import { plainChain, steps } from './steps'

// The steps as generators, which tell how far a lazy chain reads. A list is `all` its items, and
// `read(back)`, which yields once per item and throws on reaching a bad one.

export function* take(items, count) {
  if (count > 0) {
    for (const item of items) {
      yield item
      if (!--count) return
    }
  }
}
const from = (items, back) => (back ? items.toReversed() : items)
const drain = (items) => [...items]

export const guarded = (all, check) => ({
  all,
  *read(back) {
    for (const item of from(all, back)) yield check(item)
  },
})

// Each kind gets the input list, the direction, the step on an array, and its whole output.
function* itemwise(input, back, plain) {
  for (const item of input.read(back)) yield* from(plain([item]), back)
}
function* eager(input, back, _, all) {
  drain(input.read(false))
  yield* from(all, back)
}
/** A step whose outputs depend on what came before, and which reads `extent` inputs in all. */
const streamed = (extent = () => Infinity) =>
  function* (input, back, plain, all) {
    const items = take(input.read(false), extent(all, plain))
    if (back) return yield* eager({ read: () => items }, back, plain, all)
    const seen = []
    let given = 0
    for (const item of items) {
      seen.push(item)
      if (plain(seen).length > given) yield all[given++]
    }
  }
const stopping = streamed((all) => all.length + 1)
/** The count of a `taken` step, or Infinity if it is more than any test list holds. */
const limitOf = (plain) =>
  2999 in plain(Array(3000).fill(0)) ? Infinity : plain(Array(3000)).length
const counted = streamed((_, plain) => limitOf(plain))
function* taking(input, back, plain, all) {
  const endless = back && limitOf(plain) === Infinity
  yield* endless ? input.read(back) : counted(input, back, plain, all)
}
const skipping = (extra) =>
  function* (input, back, _, all) {
    const skipped = input.all.length - all.length
    drain(take(input.read(false), skipped + extra))
    if (back) return yield* take(input.read(true), all.length)
    let index = 0
    for (const item of input.read(false)) if (index++ >= skipped) yield item
  }
function* chaining(input, back, plain) {
  for (const side of from([input.read(back), from(plain([]), back)], back)) yield* side
}

/** The models that a step's `reads` can name. */
const models = {
  itemwise,
  eager,
  streaming: streamed(),
  stopping,
  taking,
  skipping: skipping(0),
  searching: skipping(1),
  chaining,
  reversing: (input, back) => input.read(!back),
} satisfies Record<Reads, unknown>
export const lazySteps = Object.fromEntries(
  Object.entries(steps).flatMap(([name, { reads }]) => (reads ? [[name, models[reads]]] : [])),
)

export function lazyChain(state, source, chain) {
  return chain.reduce((input, step) => {
    const plain = (rows) => plainChain({ ...state, rows }, [step]).at(-1)
    const all = plain(input.all)
    return { all, read: (back) => lazySteps[step[0]](input, back, plain, all) }
  }, source)
}
