import { fork } from 'node:child_process'
import { once } from 'node:events'
import path from 'node:path'
import type { Measurement, Results } from './measurement'
import type { Options } from './options'
import { cache, node24, root } from './paths'
import type { Stage } from './stage'
import { median } from './timing'
import type { Job } from './worker'
import { cacheFlights } from './workload/decode'
import { REAL_FLIGHTS } from './workload/flights'

export const profiles = path.join(cache, 'profiles')

/** A peer whose figures are all over this many times Segstore's gets no further turn. */
const FAR_BEHIND = 10

const isFarBehind = (contestant: string, ids: string[], results: Results): boolean =>
  ids.every((id) => (results[id]?.[contestant] ?? 0) > FAR_BEHIND * (results[id]?.segstore ?? NaN))

async function runJob(
  execPath: string,
  worker: string,
  job: Job,
  profile: boolean,
): Promise<Record<string, number>> {
  const execArgv = ['--expose-gc', '--max-old-space-size=4096']
  if (profile) {
    execArgv.push(
      '--cpu-prof',
      `--cpu-prof-dir=${profiles}`,
      `--cpu-prof-name=${job.ids[0]}.cpuprofile`,
    )
  }
  const env = { ...process.env, NODE_ENV: 'production' }
  const child = fork(worker, [JSON.stringify(job)], { execPath, execArgv, env })
  let figures: Record<string, number> = {}
  child.on('message', (message: Record<string, number>) => (figures = message))
  await once(child, 'close')
  return figures
}

/**
 * Runs one process at a time, a fresh one for each figure or batch. A small run has one for each
 * contestant. A process that fails prints its error and fails the run, and the other figures are still taken.
 */
export async function runAll({ worker, dist }: Stage, options: Options): Promise<Results> {
  const { selected, contestants, small, profile } = options
  const sizes = small ? { rows: 2000, manyRows: 10_000 } : { rows: 100_000, manyRows: 1_000_000 }
  const context = { ...sizes, small, dist, root }
  const results: Results = {}
  const taken: Record<string, number[]> = {}

  const batchOf = (m: Measurement) =>
    small && !profile ? (m.node24 ? 'Node 24' : 'all') : (m.batch ?? m.id)
  for (const name of new Set(selected.map(batchOf))) {
    const batch = selected.filter((m) => batchOf(m) === name)
    const turns = small ? 1 : (batch[0].turns ?? 1)
    const node = batch[0].node24 ? path.join(node24, 'bin/node') : process.execPath
    const flightsFile = await cacheFlights(
      Math.max(REAL_FLIGHTS, small ? 0 : (batch[0].flights ?? 0)),
    )
    for (const contestant of Array.from({ length: turns }, () => contestants).flat()) {
      const ids = batch.filter((m) => m.contestants.includes(contestant)).map(({ id }) => id)
      if (ids.length === 0 || isFarBehind(contestant, ids, results)) continue
      const start = performance.now()
      const job = { contestant, ids, context, flightsFile }
      const figures = await runJob(node, worker, job, profile && contestant === 'segstore')
      const failed = ids.some((id) => !(id in figures))
      if (failed) process.exitCode = 1
      for (const [id, figure] of Object.entries(figures)) {
        const all = (taken[`${id} ${contestant}`] ??= [])
        all.push(figure)
        ;(results[id] ??= {})[contestant] = median(all)
      }

      const what = ids.length > 1 ? `${name}, ${ids.length} measurements` : ids[0]
      const seconds = ((performance.now() - start) / 1000).toFixed(1)
      console.error(`${what}, ${contestant}: ${failed ? 'FAILED' : 'checked'} in ${seconds} s`)
    }
  }
  return results
}
