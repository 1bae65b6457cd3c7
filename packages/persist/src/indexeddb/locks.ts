import { Queues } from '../queues'

/** Web Locks are missing on a page that is not served securely. The browser frees the locks of a tab that dies. */
const webLocks = (): LockManager | undefined =>
  (globalThis.navigator as Partial<Navigator> | undefined)?.locks

const onThisPage = /* @__PURE__ */ new Queues()

export async function withLock<R>(name: string, work: () => Promise<R>): Promise<R> {
  const locks = webLocks()
  let granted = false
  try {
    if (locks) return await locks.request(name, () => ((granted = true), work()))
  } catch (error) {
    // Web Locks are denied where site data is blocked.
    if (granted) throw error
  }
  return onThisPage.run(name, work)
}

export async function withLockIfFree(
  name: string,
  work: (exclusive: boolean) => Promise<void>,
): Promise<void> {
  const locks = webLocks()
  if (!locks) return work(false)
  await locks.request(name, { ifAvailable: true }, async (lock) => {
    if (lock) await work(true)
  })
}
