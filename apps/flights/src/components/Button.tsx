import type { ComponentProps, MouseEvent, ReactNode } from 'react'

/** A button that keeps the keyboard's focus when it becomes disabled, which a plain one drops. */
export function Button({ disabled, onClick, ...rest }: ComponentProps<'button'>): ReactNode {
  return (
    <button
      className="button"
      {...rest}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    />
  )
}

/** A click handler that acts once for a double click. */
export function singleClick(act: () => void): (event: MouseEvent) => void {
  return ({ detail }) => detail < 2 && act()
}
