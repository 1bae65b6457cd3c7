import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Results } from '../measurement'
import type { Options } from '../options'
import { cache } from '../paths'
import { describeEnvironment } from './environment'

interface Saved {
  environment: string
  results: Results
}

/** Lays a run's figures over those saved with the same hardware and versions, and saves them all. */
export function mergeSaved(fresh: Results, { selected, contestants }: Options): Results {
  const file = path.join(cache, 'results.json')
  const environment = describeEnvironment()
  const saved = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Saved) : undefined
  const results = saved?.environment === environment ? saved.results : {}
  for (const { id } of selected) {
    // A contestant that failed must not keep its earlier figure.
    const kept = Object.entries(results[id] ?? {}).filter(([name]) => !contestants.includes(name))
    results[id] = { ...Object.fromEntries(kept), ...fresh[id] }
  }
  writeFileSync(file, JSON.stringify({ environment, results } satisfies Saved, null, 2))
  return results
}
