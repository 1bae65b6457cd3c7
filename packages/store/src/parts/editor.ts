import { describe, exposeCell, type Cell } from '@segstore/iterable'
import {
  refuseInCallback,
  StoreError,
  type Address,
  type Addresses,
  type Editor,
} from '@segstore/live'
import { isData, isObject } from '../data/data'
import { pushTo } from '../data/push-to'
import { refuseAsync } from '../drafts/drafts'
import type { Rows } from '../rows/rows'
import { moveRow } from './move'
import { replacePart } from './replace-part'
import { NestedTarget, RowTarget, type Target } from './targets'
import type { Core } from '../core/core'
import {
  openTransaction,
  refuseOtherStore,
  transact,
  type Transaction,
} from '../transactions/transaction'

/** Rows are looked up lazily. Nested items are looked up at once, before a write can shift their indexes. */
function targetsOf(operation: string, { nested, list }: Addresses): Iterable<Target> {
  const targets = eachTarget(operation, list())
  return nested ? [...targets] : targets
}

function* eachTarget(operation: string, addresses: Iterable<Address>): Generator<Target> {
  for (const { rows, slot, path } of addresses) {
    const row = new RowTarget(operation, rows as Rows<unknown>, slot)
    yield path.length ? new NestedTarget(row, path) : row
  }
}

function needTransaction(operation: string): never {
  throw new StoreError(
    'NO_TRANSACTION',
    `${operation}: drafts and cells last only as long as a transaction. Use them inside store.update(), or call updateEach().`,
  )
}

/**
 * A cell that writes to its target until the transaction ends. If the target is removed, the cell keeps the
 * last value.
 */
class TargetCell implements Cell<unknown> {
  readonly #target: Target
  readonly #check: () => void
  #last: unknown

  constructor(target: Target, check: () => void, item: unknown) {
    this.#target = target
    this.#check = check
    this.#last = item
  }

  get value(): unknown {
    this.#check()
    return this.#target.present() ? (this.#last = this.#target.value) : this.#last
  }

  set value(item: unknown) {
    this.#check()
    if (this.#target.present()) this.#target.value = item
    this.#last = item
  }
}

function* visit(
  operation: string,
  transaction: Transaction,
  targets: Iterable<Target>,
  drafts: boolean,
): Generator<unknown> {
  const check = (): void => {
    refuseInCallback(operation)
    if (openTransaction() !== transaction) needTransaction(operation)
  }
  for (const target of targets) {
    check()
    if (!target.present()) continue
    const item = target.value
    if (drafts && isObject(item) && !isData(item)) {
      throw new StoreError(
        'NOT_DRAFTABLE',
        `${operation}: Immer cannot draft ${describe(item)}. Use updateEach() with a recipe that returns a replacement.`,
      )
    }
    const cell = new TargetCell(target, check, item)
    yield drafts ? exposeCell(cell) : cell
  }
}

function removeAll(targets: Iterable<Target>): unknown[] {
  // A chain may repeat an item, and a list removes rows fastest in one batch.
  const slots = new Map<Rows<unknown>, Set<number>>()
  const nested = new Map<unknown[], NestedTarget[]>()
  for (const target of targets) {
    if (target instanceof NestedTarget) {
      pushTo(nested, target.holder, target)
    } else if (!slots.get(target.rows)?.add(target.slot))
      slots.set(target.rows, new Set([target.slot]))
  }
  const inner = [...nested.values()].map((held) => NestedTarget.remove(held))
  return [...inner, ...[...slots].map(([rows, ids]) => rows.remove([...ids]))].flat()
}

/** Carries out the writes that are made through a store's views. */
export function editorFor(host: Core): Editor {
  return {
    visit(operation, addresses, drafts) {
      refuseOtherStore(host, operation)
      const transaction = openTransaction() ?? needTransaction(operation)
      return visit(operation, transaction, targetsOf(operation, addresses), drafts)
    },

    update: (operation, addresses, recipe) =>
      transact(host, operation, () => {
        refuseAsync(operation, recipe)
        let changed = 0
        for (const target of targetsOf(operation, addresses)) {
          if (target.present() && target.edit(recipe as (item: unknown) => unknown)) changed++
        }
        return changed
      }),

    remove: (operation, addresses) =>
      transact(host, operation, () => removeAll(targetsOf(operation, addresses))),

    replace: (operation, addresses, items) =>
      transact(host, operation, () => replacePart(operation, addresses, items)),

    move: (operation, from, to) => transact(host, operation, () => moveRow(operation, from, to)),
  }
}
