import { checkCapacity, StoreError, type Source } from '@segstore/iterable'
import { diff, Edits, EMPTY, type Id, type Order, type Version } from '@segstore/seglist'
import { handleOf } from '../copies'
import type { Route } from '../editor'
import { pair, tagged, untag, type Pair } from '../stages/pairs'
import { positionAt, type Position } from '../stages/position'
import { Computed } from '../stages/computed'
import type { Stage } from '../stages/stage'
import { stageOf, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** These items, and then those of `other`. A plain source is read once. */
    chained<U>(other: LiveView<U> | Source<U>): LiveView<T | U>
  }
  interface LiveTwins<T, Row, Input> {
    /** The writable `chained`. Both views must belong to one store. */
    chainedMut(other: LiveViewMut<T, Row>): LiveViewMut<T, Row, Input>
  }
}

export const step: Step<'chained'> = {
  twin: true,
  stage: ({ name, input }, other) => new Chained(name, input, stageOf(name, other)),
  canWrite: (other) => !!handleOf('chained', other)?.writable,
}

class Chained<T> extends Computed<T> {
  private lastInput: readonly Version<T>[] = []

  protected compute(front: number, back: number): Version<T> {
    const [first, second] = this.inputs as Stage<T>[]
    // Each end is served by its own side as far as that goes, and by the other side after that.
    const frontOver = Math.max(0, front - first.window(front, 0).size)
    const right = second.window(frontOver, back).ends(frontOver, back)
    const backOver = Math.max(0, frontOver + back - right.size)
    const next = [first.window(front, backOver).ends(front, backOver), right]
    checkCapacity(this.step, next[0].size + right.size, 'Read a part of it with taken()')

    const { lastInput, output } = this
    const orders = next.map(({ order }) => order)
    const kept = orders.every((order, side) => order === lastInput[side]?.order)
    const edits = new Edits<T>()
    next.forEach((version, side) => {
      diff(kept ? lastInput[side] : EMPTY, version, (before, after) => {
        if (after) edits.put(pair(side, after.label), tagged(side, after.id), after.item)
        else edits.remove(pair(side, before!.label))
      })
    })
    this.lastInput = next
    return output.edit(edits, kept ? output.order : sideOrder(orders))
  }

  override idsOfKey(key: unknown): Id[] {
    const sides = this.inputs as Stage<T>[]
    return sides.flatMap((input, side) => input.idsOfKey(key).map((id) => tagged(side, id)))
  }

  override positionOf(id: Id): Position<T> | undefined {
    const sides = this.inputs as Stage<T>[]
    // The id may be from another view, which a switch has replaced by this one.
    if (typeof id !== 'string') return undefined
    const [side, inner] = untag(id)
    const found = sides[side]?.positionOf(isNaN(+inner) ? inner : +inner)
    return found && positionAt(this, found.index + (side && sides[0].size()))
  }

  override route(operation: string): Route {
    const routes = (this.inputs as Stage<T>[]).map((side) => side.route(operation))
    const { editor } = routes[0]
    if (editor !== routes[1].editor) {
      throw new StoreError(
        'TWO_STORES',
        `${operation}: the chain writes to two stores. A commit belongs to one. Write through a view of each store in turn.`,
      )
    }
    return {
      editor,
      rows: routes[0].rows === routes[1].rows ? routes[0].rows : undefined,
      orderedBy: this.step,
      nested: routes.some(({ nested }) => nested),
      locate(id) {
        const [side, inner] = untag(id)
        return routes[side].locate(inner)
      },
    }
  }
}

function sideOrder(orders: readonly Order[]): Order {
  return (a, b) => {
    const side = (a as Pair).head as number
    return side - ((b as Pair).head as number) || orders[side]((a as Pair).tail, (b as Pair).tail)
  }
}
