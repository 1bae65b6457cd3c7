import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { accessorsOf, bytesOf, isObject, sameData, type Data } from '../data/data'
import { isOpaque } from '../data/opaque'

/**
 * One piece of an object's state, such as its fields: how to read the state as a list, and how to write the
 * list back.
 */
type Aspect = [read: () => unknown[], write: (state: never[]) => void]

/** The platform's lists of names and values, which have no fields that show them. */
interface Params extends Iterable<[string, unknown]> {
  append(name: string, value: unknown): void
  delete(name: string): void
}

function aspectsOf(object: Data): Aspect[] {
  const bytes = bytesOf(object)
  if (bytes) return [[() => [bytes.slice()], ([old]) => bytes.set(old)]]
  if (object instanceof Date) return [[() => [+object], ([time]) => object.setTime(time)]]
  if (object instanceof Map || object instanceof Set) {
    const read = (): unknown[] => [...(object as Set<unknown>).entries()].flat()
    const write = (state: unknown[]): void => {
      object.clear()
      eachPair(state, (key, it) => (object instanceof Map ? object.set(key, it) : object.add(it)))
    }
    return [[read, write]]
  }
  if (/URLSearchParams|FormData|Headers/.test(Object.prototype.toString.call(object))) {
    const params = object as unknown as Params
    const write = (state: unknown[]): void => {
      for (const [name] of [...params]) params.delete(name)
      eachPair(state, (name, value) => params.append(name, value))
    }
    return [[() => [...params].flat(), write]]
  }
  const fields: Aspect = [
    () =>
      Reflect.ownKeys(object).flatMap((key) => {
        const descriptor = Object.getOwnPropertyDescriptor(object, key)!
        return [key, descriptor.value as unknown]
      }),
    (state) => {
      for (const key of Reflect.ownKeys(object))
        if (!state.some((it, i) => it === key && i % 2 === 0)) delete object[key]
      eachPair(state, (key, value) => {
        if (!Object.getOwnPropertyDescriptor(object, key)?.get) Reflect.set(object, key, value)
      })
    },
  ]
  // A getter may build a new object on each call, so only primitive results can show a change.
  const settable = accessorsOf(object)
    .filter(([, descriptor]) => !!descriptor.set)
    .map(([key]): Aspect => {
      const read = (): unknown[] =>
        [unlessItThrows(() => object[key])].filter((it) => !isObject(it))
      return [read, (state) => state.length && Reflect.set(object, key, state[0])]
    })
  return [...settable, fields]
}

function eachPair(state: unknown[], visit: (key: never, value: unknown) => void): void {
  for (let i = 0; i < state.length; i += 2) visit(state[i] as never, state[i + 1])
}

function unlessItThrows(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    // Expected: the app's getter or `toJSON` may throw anything. Such a value cannot show a change.
    return undefined
  }
}

/** The text of a scalar such as a Luxon date, whose methods fill caches without changing its value. */
function textOf(object: Data): string | undefined {
  const json = unlessItThrows(() => (object as { toJSON?(): unknown }).toJSON?.())
  return typeof json === 'string' ? json : undefined
}

/**
 * Observables and DOM nodes change by themselves, and may refer to the store's internals. Their state is not saved.
 */
const isHandle = (object: Data): boolean =>
  isOpaque(object) || 'subscribe' in object || 'nodeType' in object

/**
 * Saves the state of everything reachable from an instance. The returned function restores that state, and
 * returns whether it had changed.
 */
function saveState(instance: Data): () => boolean {
  const restorers: (() => boolean)[] = []
  const reached = new Set([instance])
  for (const object of reached) {
    if (isHandle(object)) continue
    const text = object instanceof Date ? undefined : textOf(object)
    const same = bytesOf(object) ? sameData : Object.is
    for (const [read, write] of aspectsOf(object)) {
      const before = read()
      if (text === undefined && same === Object.is)
        for (const child of before) if (isObject(child)) reached.add(child)
      restorers.push(() => {
        if (text !== undefined && text === textOf(object)) return false
        const now = read()
        const kept = now.length === before.length && now.every((it, i) => same(it, before[i]))
        if (!kept) write(before as never[])
        return !kept || text !== undefined
      })
    }
  }
  return () => restorers.filter((restore) => restore()).length > 0
}

/**
 * The stored class instances that recipes were given. Immer cannot draft an instance, and a proxy would break
 * its private fields. So a recipe gets the instance itself, and any mutation is detected afterwards.
 */
export class LentInstances {
  #lent: Map<Data, () => boolean> | undefined

  lend(instance: Data): void {
    if (!this.#lent?.has(instance)) (this.#lent ??= new Map()).set(instance, saveState(instance))
  }

  /** Undoes any mutation of the instances, and forgets them. Returns one instance that was mutated, if any. */
  restore(): Data | undefined {
    if (!this.#lent) return undefined
    // If two instances share a Date, the second may have saved it already changed. So the first restores last.
    const changed = [...this.#lent].reverse().filter(([, restore]) => restore())
    this.#lent = undefined
    return changed[0]?.[0]
  }

  refuseChanges(operation: string): void {
    const changed = this.restore()
    if (!changed) return
    throw new StoreError(
      'NOT_DRAFTABLE',
      `${operation}: ${describe(changed)} was changed in place. No view would see that. Return or assign a new one, or mark its class with Immer's immerable, or the object with opaque().`,
    )
  }
}
