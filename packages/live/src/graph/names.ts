import type { Signal } from './signal'

// A name must not keep a view alive.
const named = new Set<WeakRef<Signal<unknown>>>()
let registry: FinalizationRegistry<WeakRef<Signal<unknown>>> | undefined

export function giveName(signal: Signal<unknown>, name: string): void {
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
