import { isDraft } from 'immer'
import { fieldOf, sameData, type Data } from '../data/data'
import { plain } from '../data/plain'

export type Method = (...args: unknown[]) => unknown

/** The keys that lead from an item to one of its fields. */
export type Path = readonly unknown[]

/** Told of each write by a draft's proxy. Reports the path of each write that changes nothing. */
export class Rewrites {
  readonly #paths = new Map<unknown, Path>()
  /**
   * Whether an array method is running. `sort` also writes to indexes whose item stays, which the app did not
   * ask for.
   */
  #shifting = false

  constructor(
    root: unknown,
    private readonly onRewrite: (path: Path) => void,
  ) {
    this.#paths.set(root, [])
  }

  reached(draft: Data, key: unknown, part: unknown): void {
    const path = this.#paths.get(draft)
    if (path && isDraft(part)) this.#paths.set(part, [...path, key])
  }

  setting(draft: Data, key: unknown, value: unknown): void {
    if (Array.isArray(draft) && (this.#shifting || key === 'length')) return
    if (sameData(plain('set', fieldOf(draft, key)), plain('set', value))) this.#report(draft, key)
  }

  deleting(draft: Data, key: PropertyKey): void {
    if (!(key in draft)) this.#report(draft, key)
  }

  calling(set: Data, method: 'has' | 'add' | 'delete', member: unknown): void {
    const there = (set as unknown as Set<unknown>).has(member)
    if (method === (there ? 'add' : 'delete')) this.#report(set, member)
  }

  arrayMethod(name: PropertyKey, call: Method): Method {
    if (!/^(sort|reverse|splice|shift|unshift)$/.test(String(name))) return call
    const run = (array: unknown, args: unknown[]): unknown => {
      this.#shifting = true
      const result = call.apply(array, args)
      this.#shifting = false
      return result
    }
    return function (this: unknown, ...args) {
      return run(this, args)
    }
  }

  #report(draft: Data, key: unknown): void {
    const path = this.#paths.get(draft)
    if (path) this.onRewrite([...path, key])
  }
}
