import { BaseViewMut, END } from '../src'
import { sequential } from '../src/plan'

/** A generator source that counts what is done to it. */
export function probe(items) {
  const seen = { opened: 0, read: 0, closed: 0 }
  function* source() {
    seen.opened++
    try {
      for (const item of items) {
        seen.read++
        yield item
      }
    } finally {
      seen.closed++
    }
  }
  return { source, seen }
}

/** The least that a subclass provides: plans, with no size and no seeking. */
export class CursorList extends BaseViewMut<any> {
  open = 0

  constructor(readonly items) {
    super()
  }

  readPlan() {
    return sequential((backward) => this.walk(backward, (i) => this.items[i]))
  }

  writePlan() {
    const { items } = this
    const cellAt = (i) => ({
      get value() {
        return items[i]
      },
      set value(item) {
        items[i] = item
      },
    })
    return sequential((backward) => this.walk(backward, cellAt))
  }

  walk(backward, give) {
    const { length } = this.items
    let read = 0
    let closed = false
    this.open++
    return {
      next: () => {
        if (closed || read > length) throw new Error('read after the end')
        return read++ < length ? give(backward ? length - read : read - 1) : END
      },
      close: () => {
        closed = true
        this.open--
      },
    }
  }
}
