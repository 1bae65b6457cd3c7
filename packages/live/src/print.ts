import { titleOf } from '@segstore/iterable'
import type { Snapshot } from '@segstore/seglist'
import { runtime } from './graph/runtime'
import { Derived, shownSignals, type Signal } from './graph/signal'
import { watchedValue } from './graph/watcher'
import type { Handle } from './handle'
import { SourceStage } from './stages/source-stage'
import { SwitchedValue } from './stages/switched'

/** A step that several others read is printed once for each, so a small graph can have a huge text. */
const MAX_STEPS = 40

/** The calls that made a signal: `flights.filtered().taken(pageSize)`. */
function stepsOf(last: Signal<unknown>): string {
  let left = MAX_STEPS
  function print(signal: Signal<unknown>): string {
    const { step } = signal
    if (left-- <= 0) return '…'
    const sources = signal.inputs.length ? signal.inputs : [signal.keyedSource ?? []].flat()
    // The first input past the limit prints as the ellipsis, and stands for the rest.
    const inputs = [...new Set(sources.flatMap(shownSignals))].slice(0, left + 1).map(print)
    if (!inputs.length) return step
    if (step === 'combine') return `${step}(${inputs.join(', ')})`
    return `${inputs[0]}.${step}(${inputs.slice(1).join(', ')})`
  }
  return shownSignals(last).map(print).join(', ')
}

/** The size of a view, if it is a collection or its last snapshot is known to be current. */
function knownSize({ signal, stage }: Handle): number | undefined {
  // Drafts change without notice, and to read a collection now would copy and validate them.
  if (!stage || runtime.transaction) return undefined
  if (stage instanceof SourceStage) return stage.cachedSize
  const snapshot: unknown =
    watchedValue(signal) ?? (signal instanceof Derived ? signal.current : undefined)
  return (snapshot as Snapshot<unknown> | undefined)?.size
}

/** A live value in one line: `LiveView(2) late = flights.filtered()`. It runs no callback. */
export function printLive(handle: Handle): string {
  const { signal, stage } = handle
  // A switch may give a view or a single value, which only running its callback would tell.
  const isSwitch = signal instanceof SwitchedValue
  const title = stage && !isSwitch ? titleOf('LiveView', knownSize(handle)) : 'Live'
  const steps = stepsOf(stage ?? signal)
  const { name = steps } = signal
  return `${title} ${name === steps ? '' : `${name} = `}${steps}`
}
