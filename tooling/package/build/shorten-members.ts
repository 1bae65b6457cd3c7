import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { transform } from 'esbuild'
import type { Rolldown } from 'tsdown'
import ts from 'typescript'
import tsconfig from '../../../tsconfig.json' with { type: 'json' }
import { OURS } from './kept-names.ts'
import { shortNames } from './short-names.ts'

const root = path.resolve(import.meta.dirname, '../../..')

/** Asks the compiler, which takes some seconds. With `reuse`, it does so only if the source has other members than before. */
export function findNames(reuse = false): Record<string, string> {
  const { fileNames, options } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, root)
  const members = fileNames.flatMap((file) => readFileSync(file, 'utf8').match(/\.\w+/g) ?? [])
  const hash = createHash('sha1').update([...new Set(members)].sort().join())
  const cache = path.join(root, 'node_modules/.cache/short-names', `${hash.digest('hex')}.json`)
  if (!reuse || !existsSync(cache)) {
    mkdirSync(path.dirname(cache), { recursive: true })
    writeFileSync(cache, JSON.stringify(shortNames(ts.createProgram(fileNames, options))))
  }
  return JSON.parse(readFileSync(cache, 'utf8')) as Record<string, string>
}

/** Renames internal members, which an app's minifier cannot do, as it does not know who else reads them. */
export function shortenMembers(names: Record<string, string>): Rolldown.Plugin {
  const options = {
    tsconfigRaw: JSON.stringify(tsconfig),
    mangleProps: new RegExp(`^(${Object.keys(names).join('|')})$`),
    mangleCache: names,
    sourcemap: true,
  }
  return {
    name: 'shorten-members',
    transform: {
      filter: { id: { include: OURS, exclude: /\.d\.ts$/ } },
      handler: (code, id) =>
        transform(code, { ...options, loader: id.endsWith('x') ? 'tsx' : 'ts', sourcefile: id }),
    },
  }
}
