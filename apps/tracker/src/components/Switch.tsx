import type { ReactNode } from 'react'
import type { Value } from 'segstore'
import { useLive } from 'segstore/react'

type Props<T extends string> = { name: string; value: Value<T>; options: Record<T, string> }

/** Radio buttons for a value of the store. */
export function Switch<T extends string>({ name, value, options }: Props<T>): ReactNode {
  const chosen: string = useLive(value)
  return (
    <div className="switch" role="radiogroup" aria-label={name}>
      {(Object.keys(options) as T[]).map((id) => (
        <label key={id}>
          <input type="radio" name={name} checked={id === chosen} onChange={() => value.set(id)} />
          {options[id]}
        </label>
      ))}
    </div>
  )
}
