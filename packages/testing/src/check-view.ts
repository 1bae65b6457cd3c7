import { describe } from '@segstore/iterable'
import { FreshGraph, LiveValue, refuseOtherCopy, type Live, type Signal } from '@segstore/live'
import { differenceOf, MISSING } from './difference'
import { textOf } from './text'

type Outcome = { value: unknown } | { error: unknown }

function outcomeOf(readable: { get(): unknown }): Outcome {
  try {
    return { value: readable.get() }
  } catch (error) {
    return { error }
  }
}

const valueText = (value: unknown): string => (value === MISSING ? 'nothing' : textOf(value))

const outcomeText = (outcome: Outcome): string =>
  'error' in outcome ? `throws ${textOf(outcome.error)}` : `gives ${textOf(outcome.value)}`

function faultOf(live: Outcome, fresh: Outcome): string | undefined {
  if ('error' in live || 'error' in fresh)
    return `${outcomeText(live)}, but a fresh computation ${outcomeText(fresh)}`
  const difference = differenceOf(live.value, fresh.value)
  if (!difference) return undefined
  const { path, a, b } = difference
  const where = path && ` at ${path.length > 200 ? `…${path.slice(-200)}` : path}`
  return `has ${valueText(a)}${where}, but a fresh computation has ${valueText(b)}`
}

/**
 * Runs every callback of a live view or value again, and throws if the result holds other data than
 * the live one, as it does when a callback is impure. It costs as much as a first read.
 *
 * Results are compared by data, including the public fields of class instances. Functions count as equal if
 * their source text is, and live values always do. Float sums need no tolerance. If both computations throw, the
 * view's error is thrown.
 *
 * @example late.get(); threshold = 30; checkView(late) // throws if `late` reads `threshold`
 */
export function checkView(view: Live<unknown>): void {
  refuseOtherCopy('checkView', view)
  if (!(view instanceof LiveValue)) {
    throw new TypeError(
      `checkView: ${describe(view)} is not live. Pass the view or live value itself, without get() or pipe().`,
    )
  }
  const signal = view.signal as Signal<unknown>
  const live = outcomeOf(view)
  const rerun = new FreshGraph(signal, (a, b) => !differenceOf(a, b))
  const fresh = outcomeOf(rerun)
  if ('error' in live && 'error' in fresh) throw live.error
  const fault = faultOf(live, fresh)
  if (!fault) return

  const step = rerun.culprit()
  const failed = [live, fresh].find((outcome) => 'error' in outcome)
  throw new Error(
    `checkView: ${signal.name ?? 'the live result'} ${fault}.` +
      (step ? ` The first step to differ is ${step}().` : '') +
      ' A callback must depend on its arguments alone, and change nothing: keep what varies in the store, and bring it in with switchView() or combine().',
    failed && { cause: failed.error },
  )
}
