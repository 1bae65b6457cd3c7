import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

/** For each WeakRef, whether its target is still held after a full collection. */
export async function held(refs) {
  setFlagsFromString('--expose-gc')
  // A WeakRef keeps its target until the task that made it has ended.
  await new Promise((resolve) => setTimeout(resolve))
  runInNewContext('gc')()
  return refs.map((ref) => !!ref.deref())
}
