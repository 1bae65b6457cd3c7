import { deepStrictEqual, ok } from 'node:assert'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { guarded, lazyChain, lazySteps, take } from './random/lazy'
import { anyChain, liveChain, plainChain, results } from './random/steps'
import { anyWrite, applyWrite, setUp } from './random/writes'

const failure = new Error('a bad row')
const stepOf = (names) => fc.tuple(fc.constantFrom(...names), fc.nat(999))
const THROWERS =
  'filtered mapped filterMapped flatMapped takenWhile skippedWhile mappedWhile sortedBy distinctBy groupedBy groupedSum joined leftJoined equalLive oneOfLive betweenLive switchedTest sortedByDirections'.split(
    ' ',
  )

/** How many items each result reads, and whether from the back. */
const reads = {
  items: [Infinity],
  count: [Infinity],
  sum: [Infinity],
  first: [1],
  firstFew: [5],
  at: [71],
  last: [1, true],
  lastFew: [5, true],
}

/** A view whose next step runs `check` before its first callback. */
const checking = (view, check) =>
  new Proxy(
    {},
    {
      get:
        (_, step) =>
        (...args) => {
          const at = args.findIndex((arg) => typeof arg === 'function')
          return view[step](...args.with(at, (r) => args[at](check(r))))
        },
    },
  )

function outcome(run) {
  try {
    return run()
  } catch (error) {
    if (error !== failure) throw error
    return failure
  }
}

it('throws where a lazy plain chain reaches a bad row, is right elsewhere, and recovers', () => {
  const tally = { thrown: 0, spared: 0, recovered: 0 }
  const run = (size, head, thrower, tail, names, modulus, writes) => {
    const isBad = (r) => r.n % modulus === 7
    const check = (r) => {
      if (isBad(r)) throw failure
      return r
    }
    const { store, model } = setUp(size)
    const chain = [thrower, ...tail]
    const rows = checking(liveChain(store, head).at(-1), check)
    const view = liveChain({ rows, other: store.other, size: store.size }, chain).at(-1)
    const readers = names.map((name) => ({ name, live: results[name][0](view), failed: false }))
    // These steps may raise an error early, when a later step looks ahead.
    const hasty = chain.some(([name]) => /^(stepped|skipped|reversed)/.test(name))

    // A count passes over the sorts, reversals and skips that end a chain, and so calls no sort key.
    const countReadsNoRow = chain.every(([name]) =>
      /^(sorted|reversed|fused|skipped(Live)?$)/.test(name),
    )

    const compare = () => {
      const input = plainChain(model.state, head).at(-1)
      // skippedWhile tests no row after the first that it keeps.
      const kept = plainChain({ ...model.state, rows: input }, [thrower]).at(-1)
      const tested = thrower[0] === 'skippedWhile' && input.slice(0, input.length - kept.length + 1)
      const guard = (r) => (!tested || tested.includes(r) ? check(r) : r)
      const lazy = lazyChain(model.state, guarded(input, guard), chain)
      for (const reader of readers) {
        const [count, back = false] = reads[reader.name]
        const readsRows = reader.name !== 'count' || !countReadsNoRow
        const reached = readsRows && outcome(() => [...take(lazy.read(back), count)]) === failure
        const actual = outcome(() => reader.live.get())
        if (reached) ok(actual === failure, `${reader.name} did not throw`)
        else if (actual === failure)
          ok(readsRows && (hasty || back) && input.some(isBad), `${reader.name} threw`)
        else deepStrictEqual(actual, results[reader.name][1](lazy.all))

        if (actual === failure) tally.thrown++
        else if (reader.failed) tally.recovered++
        else if (input.some(isBad)) tally.spared++
        reader.failed = actual === failure
      }
    }
    compare()
    for (const write of writes) {
      applyWrite(store, model, write)
      compare()
    }
    store.rows.replaceAll((model.state.rows = model.state.rows.filter((r) => !isBad(r))))
    compare()
  }
  const property = fc.property(
    // A sort of the longer lists is lazy.
    fc.oneof({ weight: 9, arbitrary: fc.nat(150) }, fc.integer({ min: 400, max: 600 })),
    anyChain.map((chain) => chain.slice(0, 2)),
    stepOf(THROWERS),
    fc.array(stepOf(Object.keys(lazySteps)), { maxLength: 3 }),
    fc.subarray(Object.keys(reads), { minLength: 1, maxLength: 3 }),
    fc.constantFrom(11, 53, 211),
    fc.array(anyWrite, { minLength: 2, maxLength: 6 }),
    run,
  )
  fc.assert(property, seeded(400))
  for (const count of Object.values(tally)) expect(count).toBeGreaterThan(50)
}, 120_000)
