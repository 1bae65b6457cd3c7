import { NAMES, stores } from '../contestants'
import type { Results } from '../measurement'
import { SCENARIOS } from '../workload/screen'
import { formatFigure } from './format'

const BANDS = [
  { group: 'edit', title: 'One edit', unit: 'ms' },
  { group: 'load', title: 'Load', unit: 'ms' },
  { group: 'heap', title: 'Heap', unit: 'bytes' },
] as const

const TOP = 64
const LEFT = 140
const PANEL = 240
const AXIS = 148
const LINE = 20
const BAND = 176

// The chart has its own background, as a page's theme need not be the system's.
const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --muted: #59636e; --rule: #dfe3e8; --accent: #0b62d6 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --muted: #9fa8b3; --rule: #2c333c; --accent: #62a9ff }
  }
  text { font: 13px system-ui, sans-serif }
  text, circle { fill: var(--muted) }
  rect { fill: var(--paper) }
  path { stroke: var(--rule) }
  .title { fill: var(--ink); font-weight: 600 }
  .segstore { fill: var(--accent); font-weight: 600 }
`

const text = (x: number, y: number, content: string, kind = '') =>
  `<text x="${x}" y="${y}" class="${kind}">${content}</text>`

/** A row of panels on one logarithmic axis. It uses dots, as a bar on such an axis has no start. */
function drawBand({ group, title, unit }: (typeof BANDS)[number], top: number, results: Results) {
  const names = Object.keys(stores)
  const panels = SCENARIOS.map((scenario) =>
    names.map((name) => results[`${group}.${scenario}`]?.[name] ?? 0),
  )
  const powers = panels
    .flat()
    .filter((value) => value > 0)
    .map(Math.log10)
  const low = Math.floor(Math.min(...powers))
  const span = Math.floor(Math.max(...powers)) + 1 - low
  const offset = (power: number) => Math.round((Math.max(0, power - low) / span) * AXIS)
  const lineAt = (row: number) => top + 26 + row * LINE

  const shapes = [text(20, top, title, 'title')]
  names.forEach((name, row) => shapes.push(text(20, lineAt(row), NAMES[name], name)))
  panels.forEach((values, column) => {
    const left = LEFT + column * PANEL
    shapes.push(text(left, top, SCENARIOS[column], 'title'))
    for (let power = low; power <= low + span; power++) {
      shapes.push(`<path d="M${left + offset(power)} ${top + 10}v${names.length * LINE + 2}"/>`)
    }
    values.forEach((value, row) => {
      const x = left + (value > 0 ? offset(Math.log10(value)) : 0)
      shapes.push(`<circle cx="${x}" cy="${lineAt(row) - 4}" r="5" class="${names[row]}"/>`)
      shapes.push(text(left + AXIS + 9, lineAt(row), formatFigure(value, unit), names[row]))
    })
  })
  return shapes
}

export function drawChart(results: Results): string {
  const width = LEFT + SCENARIOS.length * PANEL + 10
  const height = TOP + BANDS.length * BAND - 20
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>Edit time, load time and heap of Segstore and five peers</title>',
    `<style>${STYLE}</style>`,
    '<rect width="100%" height="100%" rx="8"/>',
    text(
      20,
      28,
      '100,000 flights. Further left is better, and each line is ten times the one before.',
    ),
    ...BANDS.flatMap((band, i) => drawBand(band, TOP + i * BAND, results)),
    '</svg>\n',
  ].join('\n')
}
