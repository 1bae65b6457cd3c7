import { memo, useState, type ReactNode } from 'react'

interface Props {
  isShown: boolean
  children: ReactNode
}

const Frozen = memo(
  ({ children }: Props): ReactNode => children,
  (_, next) => !next.isShown,
)

/**
 * One of several pages that lie on top of each other. It mounts when it is first shown. Hidden, it keeps
 * its state and its scroll positions, and gets no new props, so commits cost it nothing.
 */
export function KeepAlive({ isShown, children }: Props): ReactNode {
  const [wasShown, setWasShown] = useState(isShown)
  if (isShown && !wasShown) setWasShown(true)
  if (!wasShown) return null
  // With `display: none`, a virtual list would have no height, and would lose its place.
  return (
    <div className="kept" style={isShown ? undefined : { visibility: 'hidden' }}>
      <Frozen isShown={isShown}>{children}</Frozen>
    </div>
  )
}
