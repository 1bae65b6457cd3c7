import { useState, type ComponentProps, type ReactNode } from 'react'

interface Props extends Omit<ComponentProps<'button'>, 'onClick'> {
  busyLabel: string
  onClick: () => void
}

/** A button for work that can take seconds: it lets the browser paint `busyLabel` first. */
export function SlowButton({ busyLabel, onClick, children, ...rest }: Props): ReactNode {
  const [busy, setBusy] = useState(false)

  function start() {
    if (busy) return
    setBusy(true)
    requestAnimationFrame(() =>
      setTimeout(() => {
        setBusy(false)
        onClick()
      }),
    )
  }

  return (
    <button {...rest} onClick={start}>
      {busy ? busyLabel : children}
    </button>
  )
}
