import { parseOptions, type Options } from './options'
import { cache, root } from './paths'
import { writePage } from './report/page'
import { mergeSaved } from './report/saved'
import { tables } from './report/tables'
import { profiles, runAll } from './runner'
import { stage } from './stage'
import { sweep } from './sweep'

async function bench(options: Options): Promise<void> {
  const { selected, small, profile, write, keep } = options
  const fresh = await runAll(await stage(small ? 'small' : 'run'), options)
  const results = small || profile ? fresh : mergeSaved(fresh, options)

  if (!small) console.log(`\n${tables(selected, results)}\n`)
  if (!small && !profile) console.log('Figures that this run did not take are from earlier runs.')
  if (profile) console.log(`Profiling slows Segstore down. The profiles are in ${profiles}`)
  if (process.exitCode) throw new Error('A measurement failed: see its error above.')
  if (small) console.log('Every result matches a plain array.')
  // A small run's figures mean nothing, so its page is only a preview of the layout.
  if (write) {
    const files = await writePage(results, small ? cache : root, keep)
    console.log(`Wrote ${files.join(', ')}`)
  }
}

try {
  const options = parseOptions()
  await (options.sweep ? sweep(options.sweep, options) : bench(options))
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exitCode = 1
}
