import { concat, END } from '../cursor'
import { type Plan, sequential } from '../plan'

export function chained<T>(head: Plan<T>, tail: Plan<T>): Plan<T> {
  const open: Plan<T>['open'] = (backward, skip) => {
    const [near, far] = backward ? [tail, head] : [head, tail]
    const rest = skip && Math.max(skip - near.size(), 0)
    // Only reading tells how much of `skip` a part of unknown size uses up.
    if (isNaN(rest)) return sequential(() => open(backward, 0)).open(backward, skip)
    let part = 0
    return concat(() =>
      ++part > 2 ? END : part > 1 ? far.open(backward, rest) : near.open(backward, skip),
    )
  }
  return { size: () => head.size() + tail.size(), open }
}
