import path from 'node:path'
import { transform } from 'esbuild'
import type { Rolldown } from 'tsdown'
import ts from 'typescript'
import tsconfig from '../../../tsconfig.json' with { type: 'json' }
import { markHomonyms } from './homonyms.ts'
import { OURS } from './kept-names.ts'
import { shortNames } from './short-names.ts'

const root = path.resolve(import.meta.dirname, '../../..')

/** Asks the compiler, which takes some seconds. The `program` is that of the marked `sources`. */
export function findNames() {
  const { fileNames, options } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, root)
  const original = ts.createProgram(fileNames, options)
  const sources = markHomonyms(original)
  const host = ts.createCompilerHost(options)
  host.getSourceFile = (file, target) =>
    sources.has(file)
      ? ts.createSourceFile(file, sources.get(file)!.toString(), target)
      : original.getSourceFile(file)
  const program = ts.createProgram(fileNames, options, host)
  return { sources, program, names: shortNames(program) }
}

/** Renames internal members, which an app's minifier cannot do, as it does not know who else reads them. */
export function shortenMembers(): Rolldown.Plugin[] {
  const { sources, names } = findNames()
  const filter = { id: { include: OURS, exclude: /\.d\.ts$/ } }
  const options = {
    tsconfigRaw: JSON.stringify(tsconfig),
    mangleProps: new RegExp(`^(${Object.keys(names).join('|').replaceAll('$', '\\$')})$`),
    mangleCache: names,
    sourcemap: true,
  }
  function mark(_: string, id: string): Rolldown.TransformResult {
    const text = sources.get(id.replaceAll(path.sep, '/'))!
    return { code: text.toString(), map: text.generateMap({ hires: true }).toString() }
  }
  const shorten = (code: string, id: string): Promise<Rolldown.TransformResult> =>
    transform(code, { ...options, loader: id.endsWith('x') ? 'tsx' : 'ts', sourcefile: id })
  return [
    { name: 'mark-homonyms', transform: { filter, handler: mark } },
    { name: 'shorten-members', transform: { filter, handler: shorten } },
  ]
}
