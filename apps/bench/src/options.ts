import { parseArgs } from 'node:util'
import { groupOf, type Measurement } from './measurement'
import { measurements } from './measurements'

export interface Options {
  selected: Measurement[]
  contestants: string[]
  small: boolean
  profile: boolean
  write: boolean
  /** Whether `write` takes the figures that it lacks from the page. */
  keep: boolean
  /** Pairs of segment capacity and fan-out, in a sweep. */
  sweep: number[][] | undefined
}

const SWEPT = 'edit,load,heap,seglist'
const PAIRS = '8x32,16x16,16x32,32x16,32x32,32x64,64x32'

function pick(option: string, list: string, known: string[]): string[] {
  const names = list.split(',')
  const unknown = names.find((name) => !known.includes(name))
  if (unknown === undefined) return names
  throw new Error(`--${option}: there is no '${unknown}'. Choose from ${known.join(', ')}.`)
}

function parsePair(text: string): number[] {
  const pair = /^(\d+)x(\d+)$/.exec(text)?.slice(1).map(Number)
  if (pair?.every((n) => n >= 4)) return pair
  throw new Error(`--pairs: '${text}' is not two numbers of at least 4. Write it as 32x16.`)
}

export function parseOptions(): Options {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      contestants: { type: 'string' },
      pairs: { type: 'string' },
      small: { type: 'boolean' },
      profile: { type: 'boolean' },
      write: { type: 'boolean' },
      keep: { type: 'boolean' },
      sweep: { type: 'boolean' },
    },
  })
  const { small = false, profile = false, write = false, keep = false, sweep = false } = values
  if ([profile, write, sweep].filter(Boolean).length > 1) {
    throw new Error('--profile, --write and --sweep exclude each other. Run them one by one.')
  }
  if (keep && !write) throw new Error('--keep is for writing the page. Add --write.')
  if (values.pairs && !sweep) throw new Error('--pairs is for a sweep. Use npm run bench:sweep.')

  const ids = measurements.map(({ id }) => id)
  const only = pick('only', values.only ?? (sweep ? SWEPT : ids.join()), [
    ...new Set([...ids.map(groupOf), ...ids]),
  ])
  const everyone = [...new Set(measurements.flatMap((m) => m.contestants))]
  const contestants = sweep
    ? ['segstore']
    : pick('contestants', values.contestants ?? everyone.join(), everyone)
  const selected = measurements
    .filter(({ id }) => only.includes(id) || only.includes(groupOf(id)))
    .filter((m) => m.contestants.some((name) => contestants.includes(name)))
  if (selected.length === 0) {
    throw new Error(
      `--contestants: ${contestants.join()} has no part in ${only.join()}. Choose others.`,
    )
  }
  const pairs = sweep ? (values.pairs ?? PAIRS).split(',').map(parsePair) : undefined
  return { selected, contestants, small, profile, write, keep, sweep: pairs }
}
