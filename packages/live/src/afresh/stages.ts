import type { Signal } from '../graph/signal'
import { Chained } from '../steps/chained'
import { Distinct } from '../steps/distinct'
import { Filtered } from '../steps/filtered'
import { Flattened } from '../steps/flattened'
import { Enumerated, SteppedBy, Zipped } from '../steps/indexed'
import { Joined } from '../steps/joined'
import { Mapped } from '../steps/mapped'
import { Reversed } from '../steps/reversed'
import { Skipped, Taken } from '../steps/sliced'
import { Sorted } from '../steps/sorted'
import { SkippedWhile, TakenWhile } from '../steps/while'

/**
 * A step with the callbacks of `old` and none of its results, on other inputs. This reads private
 * fields, which the compiler still checks, so that the steps carry no code for tests into apps.
 */
export function stageLike(old: Signal<unknown>, inputs: Signal<unknown>[]): Signal<unknown> {
  const { step } = old
  const [a, b] = inputs as never[]
  if (old instanceof Filtered) {
    const Kind = [TakenWhile, SkippedWhile].find((kind) => old instanceof kind) ?? Filtered
    return Object.assign(new Kind(step, a, Boolean), { sieve: old['sieve'] })
  }
  if (old instanceof Mapped) return new Mapped(step, a, old['map'])
  if (old instanceof Sorted) return new Sorted(step, a, old['keyOf'], b)
  if (old instanceof Distinct) return new Distinct(a, old['buckets']['keyOf'])
  if (old instanceof Joined)
    return new Joined(step as 'joined', a, b, old['leftKey'], old['rights']['keyOf'])
  if (old instanceof Chained) return new Chained([a, b])
  if (old instanceof Flattened) return new Flattened(step, a)
  if (old instanceof Reversed) return new Reversed(a)
  if (old instanceof Taken) return new Taken(step, a, b)
  if (old instanceof Skipped) return new Skipped(step, a, b)
  if (old instanceof Enumerated) return new Enumerated(a)
  if (old instanceof Zipped) return new Zipped(a, b)
  if (old instanceof SteppedBy) return new SteppedBy(a, b)
  throw new TypeError(`${step}: this step cannot be computed afresh. Add it to stageLike().`)
}
