import type { ReactNode } from 'react'

interface Props {
  label: string
  placeholder: string
  query: string
  onSearch: (query: string) => void
}

/** A field for a query. Escape clears it, and closes the panel only once it is empty. */
export function SearchBox({ label, placeholder, query, onSearch }: Props): ReactNode {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={placeholder}
      spellCheck={false}
      value={query}
      onChange={(event) => onSearch(event.target.value)}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !query) return
        event.preventDefault()
        onSearch('')
      }}
    />
  )
}
