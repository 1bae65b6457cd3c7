// Runs tsc on the library, its type tests, the tooling and every app, each under its own tsconfig.json.
// An app with files that tsc cannot read, such as Vue's, has a `typecheck` script of its own.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
const apps = existsSync('apps') ? readdirSync('apps').map((name) => `apps/${name}`) : []
const hasOwnCheck = (folder) =>
  apps.includes(folder) &&
  JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).scripts?.typecheck

for (const folder of [
  '.',
  'tooling',
  'packages/store/test/types',
  ...apps.filter((app) => existsSync(`${app}/package.json`)),
]) {
  console.log(`Checking ${folder}`)
  const run = hasOwnCheck(folder)
    ? spawnSync('npm run typecheck', { cwd: folder, shell: true, stdio: 'inherit' })
    : spawnSync(process.execPath, [tsc, '--noEmit', '--project', folder], { stdio: 'inherit' })
  if (run.status !== 0) process.exitCode = 1
}
