import type { ReactNode } from 'react'

const MIN_HEIGHT = 240
const KEY_STEP = 40

interface Props {
  /** Undefined while the panel has the half of the window that its style gives it. */
  height: number | undefined
  onResize: (height: number) => void
}

/** The panel's top edge, to drag or to move with the arrow keys. */
export function Resizer({ height = innerHeight / 2, onResize }: Props): ReactNode {
  const resize = (to: number): void => onResize(Math.max(MIN_HEIGHT, Math.min(to, innerHeight)))
  return (
    <div
      role="separator"
      aria-label="Height of the Inspector"
      aria-valuenow={Math.round((100 * height) / innerHeight)}
      tabIndex={0}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(innerHeight - clientY)
      }}
      onKeyDown={(event) => {
        const step = { ArrowUp: KEY_STEP, ArrowDown: -KEY_STEP }[event.key]
        if (!step) return
        event.preventDefault()
        resize(height + step)
      }}
    />
  )
}
