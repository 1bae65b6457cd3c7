import { Component } from 'react'
import { Observable, Subject } from 'rxjs'
import { collection, createStore, fromObservable, value } from 'segstore'
import { useLive } from 'segstore/react'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

/** A store whose rows have the ids 0, 1, … and these values of `n`. */
export function storeOf(numbers, options?) {
  const items = numbers.map((n, id) => ({ id, n }))
  return createStore(
    { rows: collection({ items }).keyedBy((row) => row.id), limit: value(2) },
    options,
  )
}

export const setN = (store, id, n) => store.rows.updateByKey(id, (row) => void (row.n = n))

/** A live value whose stream counts its subscriptions. */
export function countedStream(initial) {
  const subject = new Subject()
  const counts = { open: 0, started: 0 }
  const stream = new Observable((subscriber) => {
    counts.open++
    counts.started++
    subscriber.add(() => counts.open--)
    return subject.subscribe(subscriber)
  })
  return { subject, counts, live: fromObservable(stream, initial) }
}

export const Show = ({ live }) => <p>{String(useLive(live))}</p>

/** Builds its live value anew on every render. */
export const ShowInline = ({ make }) => <p>{String(useLive(make()))}</p>

/** Shows an error's message on a button that resets it. */
export class Boundary extends Component {
  state = { error: undefined }

  static getDerivedStateFromError = (error) => ({ error })

  render() {
    const { error } = this.state
    if (!error) return this.props.children
    return <button onClick={() => this.setState({ error: undefined })}>{error.message}</button>
  }
}
