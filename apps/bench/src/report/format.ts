import type { Measurement } from '../measurement'

const digits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 })

export function formatFigure(value: number | undefined, unit: Measurement['unit']): string {
  if (value === undefined) return '–'
  if (unit === 'ratio') return `${digits.format(value)}×`
  if (unit === 'share') return `${digits.format(value * 100)}%`
  if (unit === 'bytes') {
    return value < 1e5 ? `${value.toLocaleString('en-US')} B` : `${digits.format(value / 1e6)} MB`
  }
  if (value >= 1000) return `${digits.format(value / 1000)} s`
  return value >= 1 ? `${digits.format(value)} ms` : `${digits.format(value * 1000)} µs`
}

const SCALES: Record<string, number> = {
  µs: 0.001,
  ms: 1,
  s: 1000,
  B: 1,
  MB: 1e6,
  '×': 1,
  '%': 0.01,
}

/** The figure that `formatFigure` wrote as `text`, to its three digits. */
export function parseFigure(text: string): number | undefined {
  const [, number, unit] = /^([\d,.]+) ?(\S+)$/.exec(text) ?? []
  return unit in SCALES ? Number(number.replaceAll(',', '')) * SCALES[unit] : undefined
}

/** A Markdown table, padded so that it also reads on a console. */
export function formatTable(head: string[], rows: string[][]): string {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...rows].map((row) => row[i].length)))
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n')
}
