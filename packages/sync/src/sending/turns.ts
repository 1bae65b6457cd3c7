/** The end of the last turn under each name, for where there are no Web Locks. */
const lastTurns = new Map<string, Promise<unknown>>()

function inTurnOnPage<R>(name: string, work: () => Promise<R>): Promise<R> {
  const turn = (lastTurns.get(name) ?? Promise.resolve()).then(work)
  const end = turn.catch(() => {})
  lastTurns.set(name, end)
  void end.then(() => lastTurns.get(name) === end && lastTurns.delete(name))
  return turn
}

/**
 * Runs `work` while no other tab does under this name. The browser ends the turn of a tab that dies.
 * Where Web Locks are missing, as on a page that is not served securely, or denied, as with blocked
 * site data, only this page's stores take turns.
 */
export async function inTurn<R>(name: string, work: () => Promise<R>): Promise<R> {
  const locks = (globalThis.navigator as Partial<Navigator> | undefined)?.locks
  let granted = false
  try {
    if (locks) return await locks.request(`segstore:${name}:sync`, () => ((granted = true), work()))
  } catch (error) {
    if (granted) throw error
  }
  return inTurnOnPage(name, work)
}
