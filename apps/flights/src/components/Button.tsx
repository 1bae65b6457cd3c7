import type { ComponentProps, ReactNode } from 'react'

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
