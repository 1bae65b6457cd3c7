import type { ReactNode } from 'react'
interface Props {
  label: string
  value: number
  options: number[]
  format: (option: number) => string
  onChange: (option: number) => void
}

export function NumberSelect({ label, value, options, format, onChange }: Props): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(Number(event.target.value))}>
        {options.map((option) => (
          <option key={option} value={option}>
            {format(option)}
          </option>
        ))}
      </select>
    </label>
  )
}
