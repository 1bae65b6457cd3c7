/** The seed of every property suite. It is fixed, so CI repeats itself; `SEED=7 npm test` takes another. */
export const seed = Number(process.env.SEED ?? 2001)

/** `RUNS=10` makes every property suite try ten times as many cases. */
export const scale = Number(process.env.RUNS ?? 1)

if (!Number.isInteger(seed) || !(scale > 0)) {
  throw new RangeError('SEED must be a whole number, and RUNS a number above 0.')
}

/** The options for `fc.assert`, for a suite that tries `runs` cases in CI. */
export const seeded = (runs = 100): { seed: number; numRuns: number } => ({
  seed,
  numRuns: Math.ceil(runs * scale),
})
