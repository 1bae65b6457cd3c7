// A name is renamed everywhere or nowhere, so that objects still fit each other's types. One use that
// the outside can see is enough to keep it. The exceptions are in homonyms.ts.
import ts from 'typescript'
import { eachNode, memberOf } from './syntax.ts'

export const OURS = /\/packages\/\w+\/src\//
/** The types here are of objects that another library, or another copy of this one, makes or reads. */
const SHARED = /\/src\/(adapt|adapters|cell|cursor|plan|data\/(opaque|plain))\.ts$/
/** Any plain record here may be stored or sent, or belong to the browser or an extension. */
const STORED = /\/(persist|yjs|sync)\/src\/|\/src\/(replica|merge|data\/codec|recording|redux)\b/
/** The language reads the first. The others are `Shared`, in live's graph/runtime.ts. */
const ALWAYS = ['__proto__', 'computing', 'transaction']

const isOurs = (node: ts.Node): boolean => OURS.test(node.getSourceFile().fileName)
export const alternatives = (type?: ts.Type): ts.Type[] =>
  type?.isUnion() ? type.types : type ? [type] : []

/** Whether a part of a declaration is left out of the published types. */
function isHidden(node: ts.Node): boolean {
  const { name, body, type, initializer } = node.parent as ts.MethodDeclaration &
    ts.VariableDeclaration
  return (
    node === name ||
    node === body ||
    (node === initializer && !!type) ||
    ts.isClassStaticBlockDeclaration(node) ||
    (ts.isClassElement(node) && !!node.name && ts.isPrivateIdentifier(node.name)) ||
    ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')
  )
}

/** The members of all declarations that an entry exports, and of those that they mention. */
export function publicMembers(program: ts.Program): ts.Node[] {
  const checker = program.getTypeChecker()
  const reached = new Set<ts.Node>()
  const reach = (symbol?: ts.Symbol): void => {
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol)
    for (const node of symbol?.declarations ?? []) if (isOurs(node)) reached.add(node)
  }
  for (const file of program.getSourceFiles())
    if (/\/entries\/\w+\.ts$/.test(file.fileName))
      checker.getExportsOfModule(checker.getSymbolAtLocation(file)!).forEach(reach)
  for (const node of reached) {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node))
    ts.forEachChild(node, (child) => void (isHidden(child) || reached.add(child)))
  }
  return [...reached].filter(memberOf)
}

/** Where the member at a node is declared: nowhere, if it is a key of a record or of a user's data. */
export function declarationsOf(
  checker: ts.TypeChecker,
  node: ts.Node,
  name: string,
): readonly ts.Node[] {
  const within = (type?: ts.Type): ts.Node[] =>
    alternatives(type).flatMap((it) => it.getProperty(name)?.declarations ?? [])
  const { parent } = node
  if (ts.isPropertyAccessExpression(node))
    return checker.getSymbolAtLocation(node.name)?.declarations ?? []
  if (ts.isBindingElement(node)) return within(checker.getTypeAtLocation(parent))
  if (ts.isObjectLiteralExpression(parent)) {
    const expected = checker.getContextualType(parent)
    if (within(expected).length > 0) return within(expected)
    return alternatives(expected).some((type) => type.getStringIndexType()) ? [] : [node]
  }
  const bases = (parent as ts.ClassDeclaration).heritageClauses?.flatMap(({ types }) => types) ?? []
  return [node, ...bases.flatMap((base) => within(checker.getTypeAtLocation(base)))]
}

/** Whether a node is a member as in `value as { toJSON?(): unknown }`, of a type that is not ours. */
export function isCast(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (!ts.isTypeElement(node) || !ts.isAsExpression(node.parent.parent)) return false
  const { type } = node as ts.PropertySignature
  const named = type && ts.isTypeReferenceNode(type) ? checker.getTypeAtLocation(type) : undefined
  return !(named?.aliasSymbol ?? named?.symbol)?.declarations?.every(isOurs)
}

/** As in `declare const process: { env: … }`. */
const isGlobal = (node: ts.Node): boolean =>
  ts.isVariableDeclaration(node) && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient)

export function isInternal(checker: ts.TypeChecker, declaration: ts.Node): boolean {
  const { fileName } = declaration.getSourceFile()
  if (!isOurs(declaration) || SHARED.test(fileName) || ts.isJsxAttribute(declaration)) return false
  if (isCast(checker, declaration) || ts.findAncestor(declaration, isGlobal)) return false
  const inClass = ts.isClassElement(declaration) || ts.isParameter(declaration)
  const isMarked = memberOf(declaration)?.endsWith('$') && memberOf(declaration) !== '$'
  if (inClass || isMarked || !STORED.test(fileName)) return true
  // A record that holds one of our classes is no plain data.
  const held = checker.getTypeAtLocation(declaration).getSymbol()?.valueDeclaration
  return !!held && ts.isClassLike(held) && isOurs(held)
}

/** The members that a node names by a string, as in `'a' in x`, `x[key]` and `Object.hasOwn(x, 'a')`. */
export function keysIn(checker: ts.TypeChecker, node: ts.Node): string[] {
  if (ts.isElementAccessExpression(node)) {
    const keys = alternatives(checker.getTypeAtLocation(node.argumentExpression))
    return keys.flatMap((key) => (key.isStringLiteral() ? key.value : []))
  }
  if (!ts.isStringLiteralLike(node)) return []
  const { parent } = node
  const isKey =
    (parent as ts.NamedDeclaration).name === node ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) ||
    (ts.isCallExpression(parent) && /^(Object\.|Reflect\.|addMethod)/.test(parent.getText()))
  return isKey ? [node.text] : []
}

/** The names of members that the build must not rename. */
export function keptNames(program: ts.Program): Set<string> {
  const checker = program.getTypeChecker()
  const kept = new Set([...ALWAYS, ...publicMembers(program).map((it) => memberOf(it)!)])
  for (const file of program.getSourceFiles()) {
    // The language calls some methods itself, as `JSON.stringify` does `toJSON`.
    if (/\/lib\.es[\w.]+$/.test(file.fileName))
      eachNode(file, (node) => ts.isMethodSignature(node) && kept.add(node.name.getText()))
    if (!isOurs(file)) continue
    eachNode(file, (node) => {
      for (const key of keysIn(checker, node)) kept.add(key)
      const name = memberOf(node)
      if (!name || kept.has(name)) return
      const declarations = declarationsOf(checker, node, name)
      if (declarations.length === 0 || !declarations.every((it) => isInternal(checker, it)))
        kept.add(name)
    })
  }
  return kept
}
