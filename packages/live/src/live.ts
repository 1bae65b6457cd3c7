import { ValueMembers } from './chain/value'
import { WriteMembers } from './chain/writes'
import type { Signal } from './graph/signal'
import type { Stage } from './steps/stage'

// Values make lists and lists make values. Their members are in chain/ and make both through these
// two methods, so that no files import each other in a circle.

/** The `Live` of types.ts. */
export class LiveValue<T> extends ValueMembers<T> {
  protected makeValue<U>(signal: Signal<U>): LiveValue<U> {
    return new LiveValue(signal)
  }

  protected makeList<U>(stage: Stage<U>, writable?: boolean): LiveList<U> {
    return new LiveList(stage, writable)
  }
}

/** The `LiveView` and `LiveViewMut` of types.ts. */
export class LiveList<T> extends WriteMembers<T> {
  protected makeValue<U>(signal: Signal<U>): LiveValue<U> {
    return new LiveValue(signal)
  }

  protected makeList<U>(stage: Stage<U>, writable?: boolean): LiveList<U> {
    return new LiveList(stage, writable)
  }
}
