import { useRef, useState, type ReactNode } from 'react'
import type { Flight } from '../data/flights'
import { setDelay } from '../state/actions'
import { session } from '../state/session'
import { store } from '../state/store'

const RULE = 'A delay is a whole number of minutes, of up to five digits.'

/** Enter saves, and so does leaving the field. A delay that is left as it opened is never written. */
export function DelayEditor({ flight, close }: { flight: Flight; close: () => void }): ReactNode {
  const { id, origin, destination } = flight
  const [opened] = useState(() => String((store.flights.byKey(id).get() ?? flight).delay))
  const isFinished = useRef(false)

  function finish(input?: HTMLInputElement) {
    if (isFinished.current) return
    isFinished.current = true
    if (input && input.value !== opened) {
      if (input.validity.valid) setDelay(id, Number(input.value) || 0)
      else session.notice.set(`“${input.value}” was not saved for flight ${id}. ${RULE}`)
    }
    close()
  }

  return (
    // A press beside the field, such as the second of a double click, leaves the focus in the field.
    <label onMouseDown={(event) => event.target === event.currentTarget && event.preventDefault()}>
      Flight {id}, {origin} → {destination}
      {/* A number field would change under a wheel or a double click, as it opens under the pointer. */}
      <input
        aria-label={`Delay in minutes of flight ${id}`}
        title={RULE}
        pattern="\s*[+\-]?\d{1,5}\s*"
        required
        defaultValue={opened}
        autoFocus
        onFocus={({ target }) => target.value === opened && target.select()}
        // A field stays the active element while the user is in another window, and the edit goes on.
        onBlur={({ target }) => target !== document.activeElement && finish(target)}
        onKeyDown={({ key, currentTarget: input }) => {
          if (key === 'Escape') finish()
          else if (key === 'Enter' && (input.value === opened || input.reportValidity()))
            finish(input)
        }}
      />
      min
    </label>
  )
}
