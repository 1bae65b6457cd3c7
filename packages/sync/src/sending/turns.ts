/** The end of the last turn under each name, for where there are no Web Locks. */
const lastTurns = new Map<string, Promise<unknown>>()

/**
 * Runs `work` while no other tab does under this name. The browser ends the turn of a tab that dies.
 * Without Web Locks, as on a page that is not served securely, only this page's stores take turns.
 */
export function inTurn<R>(name: string, work: () => Promise<R>): Promise<R> {
  const locks = (globalThis.navigator as Partial<Navigator> | undefined)?.locks
  if (locks) return locks.request(`segstore:${name}:sync`, work)
  const turn = (lastTurns.get(name) ?? Promise.resolve()).then(work)
  const end = turn.catch(() => {})
  lastTurns.set(name, end)
  void end.then(() => lastTurns.get(name) === end && lastTurns.delete(name))
  return turn
}
