// Runs tsc on the library, its type tests, the tooling and every app, each under its own tsconfig.json.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const apps = existsSync('apps') ? readdirSync('apps').map((name) => `apps/${name}`) : []

for (const folder of [
  '.',
  'tooling',
  'packages/store/test/types',
  ...apps.filter((app) => existsSync(`${app}/package.json`)),
]) {
  console.log(`tsc --project ${folder}`)
  const run = spawnSync(process.execPath, [tsc, '--noEmit', '--project', folder], {
    stdio: 'inherit',
  })
  if (run.status !== 0) process.exitCode = 1
}
