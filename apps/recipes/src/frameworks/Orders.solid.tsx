/** @jsxImportSource solid-js */
import { For, from, type JSX } from 'solid-js'
import { largest, store } from '../orders'

const addOne = (index: number) => largest.updateAt(index, (order) => void order.quantity++)

export function Orders(): JSX.Element {
  const ids = from(largest.mapped((order) => order.id).toArray())
  return (
    <ul>
      <For each={ids()}>
        {(id, index) => {
          const order = from(store.orders.byKey(id))
          return (
            <li>
              Order {id}: <button onClick={() => addOne(index())}>{order()?.quantity}</button>
            </li>
          )
        }}
      </For>
    </ul>
  )
}
