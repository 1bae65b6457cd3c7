import { Edits, EMPTY, type Id, type Version } from '@segstore/seglist'
import { Computed } from './computed'
import type { Stage } from './stage'

/** The row of its input that has an id, if there is one. A lazy input need not compute the rows before it. */
export class OneRow<T> extends Computed<T> {
  constructor(
    step: string,
    private readonly input: Stage<T>,
    private readonly id: Id,
  ) {
    super(step, input, id)
  }

  protected compute(): Version<T> {
    const position = this.input.positionOf(this.id)
    if (!position) return EMPTY
    const edits = new Edits<T>()
    edits.put(0, this.id, position.item())
    return this.output.edit(edits)
  }
}
