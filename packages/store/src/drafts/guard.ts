import { isDraft, original } from 'immer'
import { fieldOf, isData, isObject, sameData, type Data } from '../data/data'
import { isOpaque } from '../data/opaque'
import { plain, STATE, UNGUARDED, unguarded } from '../data/plain'
import type { Path } from '../rows/intent'

export interface DraftListener {
  /** A stored class instance is about to be handed out. */
  lend(instance: Data): void
  /** The draft is being written to. If `untracked`, it may also change later without a call. */
  written?(untracked: boolean): void
  /** A field is being set to what it holds already, which Immer passes over. */
  rewritten?: ((path: Path) => void) | undefined
}

/** The drafts that left their field and were assigned to it again, as by `shift()` and then `unshift()`. */
export const putBack = new WeakSet<object>()

/**
 * Puts a proxy before a draft and the drafts of its parts, for what Immer has no option: it hands out
 * opaque objects as they are, and tells `listener` of instances and of writes.
 */
export function guard<T>(root: T, listener: DraftListener): T {
  let proxies: Map<unknown, unknown> | undefined
  const paths = listener.rewritten && new Map<unknown, Path>([[root, []]])
  /** Whether an array's method is running. `sort` also writes to indexes whose item stays, unasked. */
  let shifting = false

  const report = (same: boolean, draft: Data, key: unknown): void => {
    if (same && paths?.has(draft)) listener.rewritten!([...paths.get(draft)!, key])
  }
  const setting = (draft: Data, key: unknown, value: unknown): void => {
    const part = unguarded(value) as Data
    const isHome = isDraft(part) && original(part) === fieldOf(original(draft), key)
    if (isHome && part !== fieldOf(draft, key)) putBack.add(part)
    if (!paths || (Array.isArray(draft) && (shifting || key === 'length'))) return
    report(sameData(plain('set', fieldOf(draft, key)), plain('set', value)), draft, key)
  }
  const child = (draft: Data, key: unknown, part: unknown): unknown => {
    if (paths?.has(draft) && isDraft(part)) paths.set(part, [...paths.get(draft)!, key])
    return reveal(part, () => part === fieldOf(original(draft as never), key))
  }

  /** What to hand out for a part of a draft. It is `stored` unless the recipe put it there. */
  const reveal = (part: unknown, stored: () => boolean): unknown => {
    if (!isObject(part)) return part
    if (!isDraft(part)) {
      if (isData(part)) listener.written?.(true)
      else if (stored()) listener.lend(part)
      return part
    }
    const base: unknown = original(part as never)
    if (isOpaque(base)) return base
    if (!(proxies ??= new Map()).has(part)) proxies.set(part, new Proxy(part, traps))
    return proxies.get(part)
  }

  /** Immer's Maps and Sets are classes, whose other methods come back to the ones that are named here. */
  const method = (
    draft: Data,
    key: PropertyKey,
    call: (...args: unknown[]) => unknown,
  ): unknown => {
    const base: unknown = original(draft as never)
    if (paths && Array.isArray(base) && /^(sort|reverse|splice|shift|unshift)$/.test(String(key))) {
      return function (this: unknown, ...args: unknown[]) {
        shifting = true
        const result = call.apply(this, args)
        shifting = false
        return result
      }
    }
    if (key === 'get' && base instanceof Map)
      return (name: unknown) => child(draft, name, call.call(draft, name))
    if (key === 'set' && base instanceof Map) {
      return function (this: unknown, name: unknown, value: unknown) {
        setting(draft, name, value)
        return call.call(this, name, value)
      }
    }
    if (!(base instanceof Set)) return call
    if (key === 'has' || key === 'add' || key === 'delete') {
      return (given: unknown) => {
        const member = unguarded(given)
        const there = (draft as unknown as Set<unknown>).has(member)
        report(key === (there ? 'add' : 'delete'), draft, member)
        return call.call(draft, member)
      }
    }
    if (key !== 'values') return call
    return function* () {
      for (const part of draft as unknown as Set<unknown>) yield reveal(part, () => base.has(part))
    }
  }

  const traps: ProxyHandler<Data> = {
    get(draft, key, proxy: unknown) {
      if (key === UNGUARDED) return draft
      const part = draft[key]
      // A `produce` on this proxy drafts only the parts that it also finds in the state's copy. If those
      // were the bare drafts, it would take ours for new objects, and write straight into them.
      if (key === STATE)
        return draft instanceof Map || draft instanceof Set
          ? part
          : { __proto__: part, copy_: proxy }
      if (typeof part !== 'function') return child(draft, key, part)
      // The methods of Maps and Sets write past these traps, as do those of Immer's array plugin.
      if (part !== fieldOf(Array.prototype, key)) listener.written?.(true)
      return method(draft, key, part as () => unknown)
    },
    set(draft, key, value) {
      // An assigned object is not drafted, so nothing tells of later writes to it.
      listener.written?.(isData(value))
      setting(draft, key, value)
      return Reflect.set(draft, key, unguarded(value))
    },
    deleteProperty(draft, key) {
      listener.written?.(false)
      report(!(key in draft), draft, key)
      return Reflect.deleteProperty(draft, key)
    },
  }
  return new Proxy(root as Data, traps) as T
}
