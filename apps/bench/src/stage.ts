import { cpSync, rmSync } from 'node:fs'
import path from 'node:path'
import { build } from 'tsdown'
import { app, cache, root } from './paths'

export interface Stage {
  worker: string
  dist: string
}

/**
 * Builds the package by its own configuration, and installs it beside a copy of the worker, so
 * that another build cannot disturb a run. `constants` replace those of the SegList's node.ts.
 */
export async function stage(name: string, constants: Record<string, number> = {}): Promise<Stage> {
  const folder = path.join(cache, name)
  const home = path.join(folder, 'node_modules/segstore')
  const dist = path.join(home, 'dist')
  rmSync(folder, { recursive: true, force: true })
  cpSync(path.join(app, 'dist'), path.join(folder, 'dist'), { recursive: true })
  cpSync(path.join(root, 'package.json'), path.join(home, 'package.json'))

  const missing = new Set(Object.keys(constants))
  function transform(code: string, id: string): string | undefined {
    if (!/seglist[\\/]src[\\/]node\.ts$/.test(id)) return undefined
    return code.replace(/(?<=const (\w+) = )\d+$/gm, (value, constant: string) =>
      missing.delete(constant) ? String(constants[constant]) : value,
    )
  }
  await build({
    cwd: root,
    config: path.join(root, 'tsdown.config.ts'),
    outDir: dist,
    dts: false,
    logLevel: 'warn',
    // `plugins` would replace those of the configuration.
    inputOptions: (options) => ({
      ...options,
      plugins: [options.plugins, { name: 'constants', transform }],
    }),
  })
  if (missing.size > 0) {
    throw new Error(
      `sweep: the SegList's node.ts sets no ${[...missing].join(' or ')}. Update sweep.ts.`,
    )
  }
  return { worker: path.join(folder, 'dist/worker.js'), dist }
}
