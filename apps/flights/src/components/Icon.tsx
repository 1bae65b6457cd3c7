import type { ReactNode } from 'react'

const paths = {
  play: 'M5 3.5v9l7.5-4.5z',
  pause: 'M5.5 3.5v9m5-9v9',
  remove: 'm4.5 4.5 7 7m0-7-7 7',
  ascending: 'M5 10h6L8 6z',
  descending: 'M5 6h6l-3 4z',
  sortable: 'M6 6h4L8 3.5zm0 4h4l-2 2.5z',
}

export function Icon({ name }: { name: keyof typeof paths }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden>
      <path d={paths[name]} />
    </svg>
  )
}
