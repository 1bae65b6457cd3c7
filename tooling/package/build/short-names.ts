import ts from 'typescript'
import { keptNames, OURS } from './kept-names.ts'
import { eachNode, memberOf } from './syntax.ts'

/** What most apps load. The rest gains too little to pay for being harder to debug. */
export const CORE = /\/packages\/(iterable|seglist|live|store)\/src\//
/** In the order in which minifiers hand them out, as gzip spends the fewest bits on common letters. */
const LETTERS = [...'tesrniocuafhldmpywgvbxkjqzSOAEMPITRDNCFLBWUKVHJGYXZQ']
const SHORT = [...LETTERS, ...LETTERS.flatMap((last) => LETTERS.map((first) => first + last))]

/** Whether a member is looked for on an object that may lack it. */
function isProbe(checker: ts.TypeChecker, node: ts.Node, name: string): boolean {
  const isAccess = ts.isPropertyAccessExpression(node)
  if (!isAccess && !ts.isBindingElement(node)) return false
  const object = isAccess ? node.expression : node.parent
  if (ts.isParenthesizedExpression(object) && ts.isAsExpression(object.expression)) return true
  const member = checker.getTypeAtLocation(object).getNonNullableType().getProperty(name)
  return !member || !!(member.flags & ts.SymbolFlags.Optional)
}

/** Whether a node copies one object over another, and so perhaps members that no type shows. */
const isMerge = (node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node)
    ? node.properties.slice(1).some(ts.isSpreadAssignment)
    : ts.isCallExpression(node) && node.expression.getText() === 'Object.assign'

const isShape = (node: ts.Node): boolean =>
  ts.isClassLike(node) ||
  ts.isObjectLiteralExpression(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeLiteralNode(node) ||
  ts.isIntersectionTypeNode(node)

/**
 * A short name for each internal member. Two members get the same one only if no class, type
 * or object literal has both, and neither is ever looked for where it may be missing.
 */
export function shortNames(program: ts.Program): Record<string, string> {
  const checker = program.getTypeChecker()
  const kept = keptNames(program)
  const uses = new Map<string, number>()
  const probed = new Set<string>()
  const shapes: string[][] = []
  for (const file of program.getSourceFiles().filter(({ fileName }) => OURS.test(fileName))) {
    eachNode(file, (node) => {
      const name = memberOf(node)
      if (name) uses.set(name, (uses.get(name) ?? 0) + Number(CORE.test(file.fileName)))
      if (name && !kept.has(name) && isProbe(checker, node, name)) probed.add(name)
      if (!isShape(node) && !isMerge(node)) return
      const members = checker
        .getTypeAtLocation(node)
        .getProperties()
        .map((it) => it.name)
      if (isMerge(node)) for (const member of members) probed.add(member)
      // A class's type lacks its static members.
      const statics = ts.isClassLike(node) ? node.members.flatMap((it) => memberOf(it) ?? []) : []
      shapes.push([...members, ...statics])
    })
  }

  const internal = [...uses.keys()].filter(
    (name) => uses.get(name) && name.length > 2 && !kept.has(name),
  )
  internal.sort((a, b) => +probed.has(a) - +probed.has(b) || uses.get(b)! - uses.get(a)!)
  const names = new Map<string, string>()
  for (const name of internal) {
    // Probed names come last, and so find all the names that they must avoid.
    const rivals = probed.has(name) ? internal : shapes.filter((it) => it.includes(name)).flat()
    const taken = new Set(rivals.map((rival) => names.get(rival)))
    names.set(
      name,
      SHORT.find((it) => !taken.has(it) && !uses.has(it) && !kept.has(it))!,
    )
  }
  return Object.fromEntries(names)
}
