import fc from 'fast-check'
import { finalize, Observable } from 'rxjs'
import { combine, fromObservable } from 'segstore'

const fail = () => {
  throw new Error('teardown')
}
const leaky = () => fromObservable(new Observable(() => fail), 0)
const quietly = { error() {} }

/** A view that fails at the first commit that changes `live`. */
function doomed(live) {
  const first = live.get()
  return live.select((value) => {
    if (!Object.is(value, first)) throw new Error('changed')
  })
}

/** Subscribers with a teardown that throws, once, at the first commit that changes `live`. */
export const teardowns = {
  "a stream's, as its view fails": (live) =>
    combine([doomed(live), leaky()], () => 0).subscribe(quietly),
  'a finalize, as its view fails': (live) => doomed(live).pipe(finalize(fail)).subscribe(quietly),
  "a stream's, as a switch leaves it": (live) => {
    const unused = [leaky()]
    return live.switchView(() => unused.pop() ?? live).subscribe()
  },
}

export const anyTeardowns = fc.array(fc.constantFrom(...Object.keys(teardowns)), { maxLength: 3 })
