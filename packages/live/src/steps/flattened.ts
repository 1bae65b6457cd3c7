import { compareLabels, diff, Edits, type Version } from '@segstore/seglist'
import type { Route } from '../editor'
import { Failure } from './failure'
import { baseFor, Itemwise } from './itemwise'
import { pair, pairOrder, tagged, untag } from './pairs'

type Inner<T> = readonly T[]

const innerOf = <T>(item: Inner<T> = []): Inner<T> => (item instanceof Failure ? [item as T] : item)

export class Flattened<T> extends Itemwise<Inner<T>, T> {
  protected follow(next: Version<Inner<T>>): Version<T> {
    const { seen, result } = this
    const edits = new Edits<T>()
    let replaces = false
    diff(baseFor(seen, next), next, (before, after) => {
      const olds = innerOf(before?.item)
      const news = innerOf(after?.item)
      const { label, id } = (after ?? before)!
      for (let i = 0; i < news.length; i++) {
        if (i >= olds.length || !Object.is(olds[i], news[i])) {
          edits.put(pair(label, i), tagged(i, id), news[i])
        }
      }
      for (let i = news.length; i < olds.length; i++) edits.remove(pair(label, i))
      replaces ||= !after
    })
    // An empty result has no labels to keep, and at first its order is not one of pairs.
    const kept = result.size > 0 && seen.order === next.order
    const order = kept ? result.order : pairOrder(next.order, compareLabels)
    // Another item may have taken a removed item's label, and then their edits must interleave.
    return result.edit(replaces ? edits.sort(order) : edits, order)
  }

  protected override startOf(label: unknown): unknown {
    return pair(label)
  }

  override route(operation: string): Route {
    const { editor, locate } = super.route(operation)
    return {
      editor,
      nested: true,
      locate(id) {
        const [index, outer] = untag(id)
        const place = locate(outer)
        return { ...place, path: [...place.path, index] }
      },
    }
  }
}
