import { type Source, sourcePlan } from '../adapt'
import type { WritableArray } from '../cell'
import { concat, END, skipping } from '../cursor'
import type { Plan } from '../plan'
import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Continues with the items of `other`.
     *
     * @example view([1]).chained([2, 3]).toArray() // [1, 2, 3]
     */
    chained<U = T>(other: Source<U>): View<T | U>
  }
  interface ViewTwins<T> {
    /**
     * `chained`, writing through to both sides.
     *
     * @example viewMut(left).chainedMut(right).updateEach((x) => x + 1)
     */
    chainedMut(other: ViewMut<T> | WritableArray<T>): ViewMut<T>
  }
}

export const step: Step<'chained'> = {
  twin: true,
  plan: ({ source, name, cellPlan }, other) =>
    chained(source, (cellPlan ?? sourcePlan)(name, other as unknown[])),
}

function chained<T>(head: Plan<T>, tail: Plan<T>): Plan<T> {
  const open: Plan<T>['open'] = (backward, skip) => {
    const [near, far] = backward ? [tail, head] : [head, tail]
    const rest = skip && Math.max(skip - near.size(), 0)
    // Only reading tells how much of `skip` a part of unknown size uses up.
    if (isNaN(rest)) return skipping(open(backward, 0), skip)
    const parts = [() => near.open(backward, skip), () => far.open(backward, rest)]
    return concat(() => parts.shift()?.() ?? END)
  }
  return { size: () => head.size() + tail.size(), open }
}
