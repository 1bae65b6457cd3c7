/** Gives the same whole numbers in every process, each under its `below`. */
export function seededRandom(): (below: number) => number {
  let seed = 2001
  // The Lehmer generator: its products stay exact in a double.
  return (below) => (seed = (seed * 48_271) % 2_147_483_647) % below
}
