import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../examples/extract.ts'

// `npm run` hands its settings and the repository's tools down; a user's project has neither.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_PATH|NODE_ENV)/.test(name),
  ),
)
env.NEXT_TELEMETRY_DISABLED = '1'
env.PATH = env.PATH?.split(path.delimiter)
  .filter((folder) => !folder.includes('node_modules/.bin'))
  .join(path.delimiter)

/** Runs a command and gives its output, or rejects with that output. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout)
    })
  })
}

/** Runs one of the repository's own tools. */
export function runTool(cwd: string, name: string, ...args: string[]): Promise<string> {
  return run(cwd, path.join(root, 'node_modules/.bin', name), ...args)
}

/** Commits the working tree to a new repository, so that uncommitted edits are checked too. */
export async function gitUrlOfWorkingTree(folder: string): Promise<string> {
  const listed = await run(
    root,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  )
  for (const file of listed.split('\0')) {
    const source = path.join(root, file)
    if (file && existsSync(source)) cpSync(source, path.join(folder, file))
  }
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false']
  await run(folder, 'git', 'init', '--quiet')
  await run(folder, 'git', 'add', '.')
  await run(
    folder,
    'git',
    ...settings.flatMap((setting) => ['-c', setting]),
    'commit',
    '-qm',
    'Check',
  )
  return `git+${pathToFileURL(folder).href}`
}

/** Makes an empty project and installs packages into it, as a user would. */
export async function createProject(folder: string, ...packages: string[]): Promise<string> {
  mkdirSync(folder)
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages)
  return folder
}
