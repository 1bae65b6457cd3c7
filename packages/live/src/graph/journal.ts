import { clock } from './clock'

// A view that was read inside a failed transaction would find its way back by the diff alone, but
// with new mapped objects and a new snapshot, and so seem to have changed. The journal returns
// each signal to the very state that it had.

let undos: (() => void)[] | undefined
let saved: Set<object> | undefined
let recording = false

/** Starts recording, unless it has started. Called at every write. */
export function openJournal(): void {
  recording = true
}

export function onRollback(undo: () => void): void {
  if (recording) (undos ??= []).push(undo)
}

/** Call before changing the fields of a signal, which must hold only immutable values. */
export function remember(signal: object): void {
  if (!recording || saved?.has(signal)) return
  ;(saved ??= new Set()).add(signal)
  const fields = { ...signal }
  onRollback(() => Object.assign(signal, fields))
}

export function closeJournal(rollBack: boolean): void {
  if (rollBack && undos) {
    for (const undo of undos.reverse()) undo()
    clock.wiring++
  }
  recording = false
  undos = saved = undefined
}
