import { SourceSignal, LiveValue } from '@segstore/live'
import { checkRecipe } from '../drafts/drafts'
import type { Rows } from '../rows/rows'
import type { Value } from '../types'

/** A value is a list of one item, and so has drafts and patches like any row. */
export class StoredValue extends LiveValue<unknown> implements Value<unknown> {
  constructor(private readonly rows: Rows<unknown>) {
    super(new SourceSignal(rows.name, () => rows.read().at(0).item, rows.feed))

    this.signal.name = rows.name
  }

  // These are bound, so that they can be passed as callbacks.

  readonly set = (value: unknown): void => {
    const { rows } = this
    rows.write('set', (operation) => rows.replace(operation, rows.slots.slotAt(0), value))
  }

  readonly update = (recipe: (value: unknown) => unknown): void => {
    const { rows } = this
    rows.write('update', (operation) =>
      rows.drafts.edit(operation, rows.slots.slotAt(0), checkRecipe(operation, recipe)),
    )
  }
}
