import { describe } from '@segstore/iterable'
import { sameValues, StoreError } from '@segstore/live'
import type { PersistError } from '../types'
import type { InvalidRow, Quarantine } from './quarantine'

// These errors are about single rows. Saving goes on.

/** A row that was removed from the store because another row has its key. */
export interface KeyConflict {
  readonly part: string
  readonly key: unknown
  readonly item: unknown
}

const andMore = ({ length }: readonly unknown[]): string =>
  length > 1 ? ` So it is with ${length - 1} more.` : ''

function conflictError(conflicts: readonly KeyConflict[]): PersistError {
  const [{ part, key }] = conflicts
  const message = `persist: two rows of ${part} were given the key ${describe(key)}, and one had to leave.${andMore(conflicts)} This error's \`items\` has what left. Add it again under a random key, or use upsert() to replace a row.`
  const items = conflicts.map(({ item }) => item)
  return Object.assign(new StoreError('DUPLICATE_KEY', message), { items })
}

function invalidRowsError(rows: readonly InvalidRow[]): PersistError {
  const [{ error }] = rows
  const message = `${error.message}${andMore(rows)} It stays stored, and is in this error's \`items\`. To convert it, raise \`version\` and pass \`migrate\`, or upsert() a valid one.`
  const items = rows.map(({ item }) => item)
  return Object.assign(new StoreError('INVALID_ITEM', message, { cause: error }), { items })
}

export const keyOfInvalidRow = (part: string, key: unknown): StoreError =>
  new StoreError(
    'DUPLICATE_KEY',
    `${part}: key ${describe(key)} is that of a stored row which fails the schema. Use upsert() to replace that row.`,
  )

/** Keeps the error that `status` shows while saving goes on. */
export class RowReports {
  #conflicts: readonly KeyConflict[] = []
  #conflictError: PersistError | undefined
  /**
   * Whether the store has made a commit since the last conflict. Once that commit is saved, the conflict's
   * error clears.
   */
  #hasMovedOn = false
  /** The error about invalid rows, and the inputs that it was computed from. */
  #invalid: { error: PersistError; from: unknown[] } | undefined

  addConflicts(conflicts: readonly KeyConflict[]): void {
    this.#conflicts = this.#conflicts.concat(conflicts)
    this.#conflictError = conflictError(this.#conflicts)
    this.#hasMovedOn = false
  }

  onCommit(): void {
    this.#hasMovedOn = true
  }

  /** Returns the function to call once all commits so far are stored. */
  saving(): () => void {
    const past = this.#hasMovedOn && this.#conflicts
    return () => {
      if (past !== this.#conflicts) return
      this.#conflicts = []
      this.#conflictError = undefined
    }
  }

  current(
    mirrors: readonly { hasInvalidRows: boolean; quarantine: Quarantine }[],
  ): PersistError | undefined {
    const quarantines = mirrors.filter((it) => it.hasInvalidRows).map((it) => it.quarantine)
    if (this.#conflictError || !quarantines.length) return this.#conflictError
    const from = quarantines.flatMap((it) => [it, it.size])
    if (this.#invalid && sameValues(from, this.#invalid.from)) return this.#invalid.error
    const rows = quarantines.flatMap(({ hidden, outdated }) => [
      ...hidden.values(),
      ...outdated.values(),
    ])
    const error = invalidRowsError(rows)
    const isKnown = this.#invalid?.error.message === error.message
    this.#invalid = { error: isKnown ? this.#invalid!.error : error, from }
    return this.#invalid.error
  }
}
