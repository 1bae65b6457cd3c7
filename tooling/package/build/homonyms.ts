import { Rolldown } from 'tsdown'
import ts from 'typescript'
import {
  alternatives,
  declarationsOf,
  isCast,
  isInternal,
  keysIn,
  OURS,
  publicMembers,
} from './kept-names.ts'
import { CORE } from './short-names.ts'
import { eachNode, memberOf } from './syntax.ts'

/**
 * Frequent names of internal members that some public, stored or foreign member has too, as
 * `Snapshot.version` and `Commit.version`. The package check has the compiler confirm that no object
 * crosses between the two uses.
 */
const HOMONYMS = `
  after all assigned before between byKey changes children compare count draft fields head id ids index
  input inputs inside item items label list moment name news offset order part parts put remove restore
  round rows signal size slot split step sum test version versions warn window work
`.match(/\w+/g)
/** These files make public records, of which the compiler learns only later that they are. */
const OUTWARD = /\/(changes|commit|inspect|iterable\/src\/steps\/grouped-by)\.ts$/
/** History merges an `Entry` as data, and so names its members by strings, which esbuild must rename too. */
const KEYED = /\/history\/track\.ts$/
/** The types of add-ons that an `Entry` fills, and that are never stored. */
const LIKE_ENTRIES = ['Spot']

const isLikeEntry = ({ parent }: ts.Node): boolean =>
  ts.isInterfaceDeclaration(parent) && LIKE_ENTRIES.includes(parent.name.text)

function isInward(declaration: ts.Node): boolean {
  const { fileName } = declaration.getSourceFile()
  const isRecord = !ts.isInterfaceDeclaration(declaration.parent)
  return CORE.test(fileName) && !(isRecord && OUTWARD.test(fileName))
}

/** The source of each file, with a `$` after each homonym where it names an internal member. */
export function markHomonyms(program: ts.Program): Map<string, Rolldown.RolldownMagicString> {
  const checker = program.getTypeChecker()
  const files = program.getSourceFiles().filter(({ fileName }) => OURS.test(fileName))
  // The compiler cannot follow a member that is read by a string or through a cast.
  const names = new Set(HOMONYMS)
  for (const file of files.filter(({ fileName }) => CORE.test(fileName)))
    eachNode(file, (node) => {
      for (const name of isCast(checker, node) ? [memberOf(node)!] : keysIn(checker, node))
        names.delete(name)
    })

  const published = new Set(publicMembers(program))
  const areHidden = (declarations: readonly ts.Node[] = [], use?: ts.Node): boolean =>
    declarations.length > 0 &&
    declarations.every(
      (it) =>
        (isLikeEntry(it) || (isInward(it) && isInternal(checker, it))) &&
        !published.has(it) &&
        // What a literal or a subclass declares goes with the member that it fills.
        (it === use || isHidden(it)),
    )
  function isHidden(node: ts.Node): boolean {
    const name = memberOf(node)
    return !!name && areHidden(declarationsOf(checker, node, name), node)
  }

  /** As in `Pick<Entry, 'item'>` and `Entry['item']`. */
  function markedType(literal: ts.StringLiteral): string {
    const user = ts.findAncestor(literal.parent.parent, (it) => !ts.isUnionTypeNode(it))!
    const owner = ts.isIndexedAccessTypeNode(user)
      ? user.objectType
      : ts.isTypeReferenceNode(user) && user.typeArguments?.[0]
    const member = owner ? checker.getTypeAtLocation(owner).getProperty(literal.text) : undefined
    return areHidden(member?.declarations) ? `'${literal.text}$'` : literal.getText()
  }

  function markedName(name: ts.Identifier): string {
    const { parent, text } = name
    const { propertyName } = parent as ts.BindingElement
    const isKey = (propertyName ?? (parent as ts.NamedDeclaration).name) === name
    const key = isKey && isHidden(parent) ? `${text}$` : text
    const isShorthand = ts.isShorthandPropertyAssignment(parent)
    if (isKey && !isShorthand && !(ts.isBindingElement(parent) && !propertyName)) return key
    // A parameter property is a variable too, which takes the new name.
    const variable = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(name)
    const declaration = variable?.valueDeclaration
    const isMarked = declaration && ts.isParameter(declaration) && isHidden(declaration)
    const value = isMarked ? `${text}$` : text
    return isKey && key !== value ? `${key}: ${value}` : value
  }

  function markedFile(file: ts.SourceFile): Rolldown.RolldownMagicString {
    const text = new Rolldown.RolldownMagicString(file.text)
    eachNode(file, (node) => {
      if (!(ts.isStringLiteral(node) || ts.isIdentifier(node)) || !names.has(node.text)) return
      const write = (marked: string): unknown => text.overwrite(node.getStart(), node.end, marked)
      if (ts.isIdentifier(node)) write(markedName(node))
      else if (ts.isLiteralTypeNode(node.parent)) write(markedType(node))
      else if (KEYED.test(file.fileName)) write(`/* @__KEY__ */ '${node.text}$'`)
    })
    return text
  }

  return new Map(files.map((file) => [file.fileName, markedFile(file)]))
}

/**
 * The places in a marked program where an object with `size$` is taken for one with `size`, or the
 * other way round. The compiler lets that pass in a cast, where the member is optional, and where
 * the object has no type.
 */
export function crossings(program: ts.Program): string[] {
  const checker = program.getTypeChecker()
  const namesOf = (type?: ts.Type): string[] =>
    alternatives(type).flatMap((it) => it.getProperties().map(({ name }) => name))
  const twin = (name: string): string => (name.endsWith('$') ? name.slice(0, -1) : `${name}$`)
  const isUntypedUse = (node: ts.Node): boolean =>
    (ts.isPropertyAccessExpression(node) || ts.isBindingElement(node)) &&
    HOMONYMS!.includes(memberOf(node)!) &&
    !!(checker.getTypeAtLocation(node.name).flags & (ts.TypeFlags.Any | ts.TypeFlags.Never))
  const found: string[] = []
  for (const file of program.getSourceFiles().filter(({ fileName }) => OURS.test(fileName)))
    eachNode(file, (node) => {
      if (CORE.test(file.fileName) && isUntypedUse(node))
        found.push(`${file.fileName}: ${node.getText()} has no type`)
      const expected = ts.isExpression(node) ? namesOf(checker.getContextualType(node)) : []
      const given = expected.length > 0 ? namesOf(checker.getTypeAtLocation(node)) : []
      for (const name of new Set(given))
        if (
          expected.includes(twin(name)) &&
          !expected.includes(name) &&
          !given.includes(twin(name))
        )
          found.push(`${file.fileName}: ${name} in ${node.getText()}`)
    })
  return found
}
