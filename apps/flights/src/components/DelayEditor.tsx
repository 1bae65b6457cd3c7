import type { KeyboardEvent, ReactNode } from 'react'

interface Props {
  minutes: number
  /** Gets the new delay, or `undefined` when there is nothing to save. */
  onFinish: (minutes: number | undefined) => void
}

/** Every edit ends by leaving the field: Enter and Escape hand the focus back to the list. */
export function DelayEditor({ minutes, onFinish }: Props): ReactNode {
  function onKeyDown({ key, currentTarget: input }: KeyboardEvent<HTMLInputElement>) {
    if (key === 'Escape') input.value = ''
    if (key === 'Escape' || (key === 'Enter' && input.reportValidity())) {
      input.closest<HTMLElement>('[role=grid]')?.focus()
    }
  }

  return (
    <input
      className="delay-editor"
      aria-label="Delay in minutes"
      type="number"
      required
      min={-99_999}
      max={99_999}
      defaultValue={minutes}
      autoFocus
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => onFinish(target.validity.valid ? target.valueAsNumber : undefined)}
      onKeyDown={onKeyDown}
      onClick={(event) => event.stopPropagation()}
    />
  )
}
