/** What a measurement is given, in its own process. */
export interface Context {
  /** A run for correctness only: few rows, and hardly any time. */
  small: boolean
  /** 100,000, or fewer in a small run. */
  rows: number
  /** 1,000,000, or fewer in a small run. */
  manyRows: number
  /** The folder of the built package. */
  dist: string
  /** The repository's root. */
  root: string
}

/** Compares with the best of some contestants, or with Segstore in another measurement. */
export type Baseline = { peers: string[] } | { measurement: string }

export type Target =
  | (Baseline & ({ timesFaster: number } | { timesAtMost: number }))
  | { limit: number }
  | { least: number }

/** One row of the results. Less is better in every unit but a share. */
export interface Measurement {
  /** `group` or `group.case`; `--only` takes either. */
  id: string
  title: string
  unit: 'ms' | 'bytes' | 'ratio' | 'share'
  targets: Target[]
  contestants: string[]
  /** Measurements that name one batch share a process. */
  batch?: string
  /** How many processes a contestant gets in a close comparison, in turns with the others. The figure is their median. */
  turns?: number
  /** Runs on Node 24, whichever Node runs the benchmark. */
  node24?: boolean
  /** How many real flights a full run may read, if that can be more than are usually decoded. */
  flights?: number
  /** Gives one contestant's figure, and throws if its result is wrong. */
  run(contestant: string, context: Context): Promise<number>
}

export const groupOf = (id: string): string => id.split('.')[0]

/** Figures by measurement id, then by contestant. */
export type Results = Record<string, Record<string, number> | undefined>
