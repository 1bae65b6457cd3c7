import { Signal } from '../graph/signal'
import type { Stage } from './stage'

/** How many items a list has. */
export class Count extends Signal<number> {
  constructor(private readonly stage: Stage<unknown>) {
    super('count', [stage])
  }

  read(): number {
    return this.stage.size()
  }
}
