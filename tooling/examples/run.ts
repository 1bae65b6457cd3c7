import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { afterAll, describe, it } from 'vitest'
import type { Claims } from './claims.ts'
import { root, type Example } from './extract.ts'
import { instrument } from './instrument.ts'

/** Runs an example as a module of its own, and gives its exports. */
export async function importExample(example: Example): Promise<{ __claims: Claims }> {
  // Inside the repository, so that the example finds its packages.
  const parent = path.join(root, '.examples')
  mkdirSync(parent, { recursive: true })
  const folder = mkdtempSync(path.join(parent, 'run-'))
  try {
    const file = path.join(folder, `${path.basename(example.page)}.${example.language}`)
    writeFileSync(file, instrument(example, path.join(import.meta.dirname, 'claims.ts')))
    return (await import(/* @vite-ignore */ file)) as { __claims: Claims }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Runs an example, and gives its claims, yet to be finished. */
export async function load(example: Example): Promise<Claims> {
  return (await importExample(example)).__claims
}

/** Declares an example as a test or, if it has Vitest tests of its own, as a suite. */
export function testExample(example: Example): void {
  const name = `the example at ${example.page}:${example.line}`
  if (/from 'vitest'/.test(example.code)) {
    describe(name, async () => {
      const claims = await load(example)
      afterAll(() => claims.finish())
    })
  } else {
    it(`${name} does what it says`, async () => (await load(example)).finish())
  }
}
