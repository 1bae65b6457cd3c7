// Rewrites that change nothing at run time, and that an app's minifier does not make itself.
import { minify } from 'terser'
import { Rolldown } from 'tsdown'
import ts from 'typescript'
import { arrange } from './arrange.ts'
import { CORE } from './short-names.ts'
import { eachNode, eagerNodes } from './syntax.ts'

type Text = Rolldown.RolldownMagicString
type Rewritten = { code: string; map: string | null }

/** Gzip finds repeats only within 32 kB. So our modules should stand together, after RxJS and Immer. */
const dependenciesFirst: Rolldown.Plugin = {
  name: 'dependencies-first',
  renderChunk: (code, { fileName }) =>
    fileName === 'index.js' ? { code: `import "rxjs"; import "immer"; ${code}`, map: null } : null,
}

/** The steps in `import * as steps` are constants, and need no getters. */
function plainSteps(code: string): Rewritten {
  const plain = code.replace(
    /(steps_exports\S*) = \/\* @__PURE__ \*\/ __exportAll\((\{[^}]*\})\)/,
    (_, name: string, members: string) => `${name} = ${members.replaceAll('() => ', '')}`,
  )
  // No line has moved, so the source map still holds.
  return { code: plain, map: null }
}

/** In `var A = class A {}` the inner name shifts all other short names, so that fewer runs repeat. */
function unnameClasses(file: ts.SourceFile, text: Text): void {
  eachNode(file, (node) => {
    if (!ts.isClassExpression(node) || !node.name || !ts.isVariableDeclaration(node.parent)) return
    const { name } = node
    const isSelf = (it: ts.Node): boolean =>
      it !== name && ts.isIdentifier(it) && it.text === name.text
    // The variable has no value yet while a static member is made.
    if (isSelf(node.parent.name) && !eagerNodes(node).some(isSelf)) text.remove(name.pos, name.end)
  })
}

/** Puts each constant that is used once in its place. An inlined function would be a new closure on each call. */
async function compress(code: string): Promise<Rewritten> {
  const result = await minify(code, {
    module: true,
    ecma: 2020,
    mangle: false,
    compress: { passes: 2, inline: false, reduce_funcs: false, join_vars: false },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
    sourceMap: true,
  })
  return result as Rewritten
}

/** Makes arrows of top-level functions. They go first, as they were hoisted. */
function hoistArrows(file: ts.SourceFile, text: Text): void {
  const isPlain = (node: ts.Node): node is ts.FunctionDeclaration =>
    ts.isFunctionDeclaration(node) &&
    !node.asteriskToken &&
    !node.modifiers &&
    !/\b(this|arguments)\b/.test(node.getText())
  const top = file.statements.find((it) => !ts.isImportDeclaration(it) && !isPlain(it))!.pos
  for (const node of file.statements.filter(isPlain)) {
    text.overwrite(node.getStart(), node.name!.end, `const ${node.name!.text} = `)
    text.appendLeft(node.body!.getStart(), '=> ').appendLeft(node.end, ';')
    if (node.pos > top) text.move(node.pos, node.end, top)
  }
}

const editing =
  (edit: (file: ts.SourceFile, text: Text) => void) =>
  (code: string): Rewritten => {
    const text = new Rolldown.RolldownMagicString(code)
    edit(ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true), text)
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() }
  }

const inCore = (rewrite: (code: string) => Rewritten | Promise<Rewritten>): Rolldown.Plugin => ({
  name: 'compact',
  renderChunk: (code, { fileName, moduleIds }) =>
    fileName.endsWith('.js') && moduleIds.some((id) => CORE.test(id)) ? rewrite(code) : null,
})

export const compact: Rolldown.Plugin[] = [
  dependenciesFirst,
  ...[
    plainSteps,
    editing(unnameClasses),
    compress,
    editing(hoistArrows),
    editing(arrange),
    compress,
  ].map(inCore),
]
