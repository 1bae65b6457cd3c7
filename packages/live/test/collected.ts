import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

/** For each WeakRef, whether its target is still held after a full collection. */
export async function held(refs) {
  setFlagsFromString('--expose-gc')
  let alive
  // V8's compiler keeps what it has seen until its job on another thread ends. A leak outlasts any wait.
  for (const ms of [0, 100]) {
    // A WeakRef keeps its target until the task that made it has ended.
    await new Promise((resolve) => setTimeout(resolve, ms))
    runInNewContext('gc')()
    alive = refs.map((ref) => !!ref.deref())
    if (!alive.includes(true)) break
  }
  return alive
}
