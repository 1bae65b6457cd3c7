import { isDraft, original } from 'immer'
import { fieldOf, isData, isObject, type Data } from '../data/data'
import { isOpaque } from '../data/opaque'
import { RAW, rawOf, STATE } from '../data/plain'
import type { Method, Rewrites } from './rewrites'

/** Told what a recipe does with a draft. */
export interface DraftListener {
  /** A stored class instance is about to be handed out. */
  lend(instance: Data): void
  /** The draft is being written to. If `untracked`, the draft may also change later without another call. */
  written?(untracked: boolean): void
  /**
   * Creates the watcher of writes that change nothing, which Immer ignores. History supplies this factory, so
   * that an app without history does not load `Rewrites`.
   */
  rewrites?: ((root: unknown) => Rewrites) | undefined
}

/** The drafts that left their field and were assigned to it again, as by `shift()` and then `unshift()`. */
export const putBack = new WeakSet<object>()

/**
 * Wraps a draft and its nested drafts in proxies, to do what Immer has no option for. The proxies hand out
 * opaque objects undrafted, and tell `listener` of class instances and of writes.
 */
export function proxyOf<T>(root: T, listener: DraftListener): T {
  let proxies: Map<unknown, unknown> | undefined
  const rewrites = listener.rewrites?.(root)

  const setting = (draft: Data, key: unknown, value: unknown): void => {
    const part = rawOf(value) as Data
    const isHome = isDraft(part) && original(part) === fieldOf(original(draft), key)
    if (isHome && part !== fieldOf(draft, key)) putBack.add(part)
    rewrites?.setting(draft, key, value)
  }
  const child = (draft: Data, key: unknown, part: unknown): unknown => {
    rewrites?.reached(draft, key, part)
    return reveal(part, () => part === fieldOf(original(draft as never), key))
  }

  /** What to hand out for a value inside a draft. The value is `stored` unless the recipe put it there. */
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
  const method = (draft: Data, key: PropertyKey, call: Method): unknown => {
    const base: unknown = original(draft as never)
    if (rewrites && Array.isArray(base)) return rewrites.arrayMethod(key, call)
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
        const member = rawOf(given)
        rewrites?.calling(draft, key, member)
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
      if (key === RAW) return draft
      const part = draft[key]
      // A `produce` on this proxy drafts only the children that it also finds in the state's copy. If the
      // copy had the raw drafts, `produce` would take the proxies for new objects, and write straight into
      // them.
      if (key === STATE)
        return draft instanceof Map || draft instanceof Set
          ? part
          : { ...(part as Data), copy_: proxy }
      if (typeof part !== 'function') return child(draft, key, part)
      // The methods of Maps and Sets write past these traps, as do those of Immer's array plugin.
      if (part !== fieldOf(Array.prototype, key)) listener.written?.(true)
      return method(draft, key, part as Method)
    },
    set(draft, key, value) {
      // An assigned object is not drafted, so nothing tells of later writes to it.
      listener.written?.(isData(value))
      setting(draft, key, value)
      return Reflect.set(draft, key, rawOf(value))
    },
    deleteProperty(draft, key) {
      listener.written?.(false)
      rewrites?.deleting(draft, key)
      return Reflect.deleteProperty(draft, key)
    },
  }
  return new Proxy(root as Data, traps) as T
}
