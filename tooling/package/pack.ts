import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { TestProject } from 'vitest/node'
import manifest from '../../package.json' with { type: 'json' }
import { root } from '../examples/extract.ts'
import { run } from './projects.ts'

/** Builds and packs once for all checks. To skip that, name a tarball of this tree's `dist` in `TARBALL`. */
export default async function pack(project: TestProject): Promise<() => void> {
  const temp = mkdtempSync(path.join(tmpdir(), 'segstore-package-'))
  const given = process.env.TARBALL
  if (!given) await run(root, 'npm', 'pack', '--pack-destination', temp)
  const packed = path.join(temp, `${manifest.name}-${manifest.version}.tgz`)
  project.provide('packed', { temp, tarball: given ? path.resolve(given) : packed })
  return () => rmSync(temp, { recursive: true })
}
