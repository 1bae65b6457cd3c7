import type { ReactNode } from 'react'

export function Logo(): ReactNode {
  return (
    <svg className="logo" viewBox="0 0 14 14" width="14" height="14" aria-hidden>
      <path d="M0 0h8v3.5H0zM0 5.25h4v3.5H0zM0 10.5h14V14H0z" opacity=".5" />
      <path d="M9.5 0H14v3.5H9.5zM5.5 5.25H14v3.5H5.5z" />
    </svg>
  )
}
