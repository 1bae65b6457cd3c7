import { readdirSync } from 'node:fs'
import type { TestProjectInlineConfiguration } from 'vitest/config'

const packages = readdirSync(new URL('packages', import.meta.url))

function project(name: string, include: string): TestProjectInlineConfiguration {
  return { extends: true, test: { name, include: [include] } }
}

/** Tests run in Node. One that needs a DOM starts with a `@vitest-environment happy-dom` comment. */
export default [
  ...packages.map((name) => project(name, `packages/${name}/test/**/*.test.{ts,tsx}`)),
  project('apps', 'apps/*/{src,test}/**/*.test.{ts,tsx}'),
  project('docs', 'docs/*.test.ts'),
  project('tooling', 'tooling/test/*.test.ts'),
]
