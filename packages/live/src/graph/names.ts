import type { Signal } from './signal'

// A name must not keep a view alive.
const named = new Set<WeakRef<Signal<unknown>>>()
let registry: FinalizationRegistry<WeakRef<Signal<unknown>>> | undefined

const holders = new WeakMap<object, Signal<unknown>>()

/** A named signal lives as long as its `holder`: later steps read a view's stage, and not its signal. */
export function giveName(signal: Signal<unknown>, name: string, holder: object = signal): void {
  holders.set(holder, signal)
  if (signal.name === undefined) {
    const reference = new WeakRef(signal)
    named.add(reference)
    registry ??= new FinalizationRegistry((gone) => named.delete(gone))
    registry.register(signal, reference)
  }
  signal.name = name
}

export function namedSignals(): Signal<unknown>[] {
  return [...named].flatMap((reference) => reference.deref() ?? [])
}
