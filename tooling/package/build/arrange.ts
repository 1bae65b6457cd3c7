import { transformSync } from 'esbuild'
import type { Rolldown } from 'tsdown'
import ts from 'typescript'
import { eachNode, eagerNodes } from './syntax.ts'

/** A top-level statement of a chunk. */
interface Piece {
  node: ts.Statement
  /** The pieces that must stand before it. */
  needs: Piece[]
  /** The runs of `RUN` characters in its minified text. */
  runs: Set<string>
}

const RUN = 6
/** The distance, in runs, at which a repeat is worth half as much. */
const REACH = 6000
/** Added to each piece's length, or the shortest would always seem the most alike. */
const PADDING = 100
/** Calling these runs none of our code. */
const BUILT_IN = /^(Symbol|(Weak)?(Map|Set))\b/

function identifiersIn(node: ts.Node): string[] {
  const names: string[] = []
  eachNode(node, (it) => ts.isIdentifier(it) && names.push(it.text))
  return names
}

function namesOf(node: ts.Statement): string[] {
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) return [node.name!.text]
  if (!ts.isVariableStatement(node)) return []
  return node.declarationList.declarations.flatMap(({ name }) => identifiersIn(name))
}

function runsOf(node: ts.Statement): Set<string> {
  const define = { 'process.env.NODE_ENV': '"production"' }
  const { code } = transformSync(node.getText(), { minify: true, define })
  return new Set(Array.from(code.slice(RUN - 1), (_, i) => code.slice(i, i + RUN)))
}

function toPieces(statements: ts.Statement[]): Piece[] {
  const pieces = statements.map((node): Piece => ({ node, needs: [], runs: runsOf(node) }))
  const declared = new Map(pieces.flatMap((it) => namesOf(it.node).map((name) => [name, it])))
  const find = (names: string[]): Piece[] => names.flatMap((name) => declared.get(name) ?? [])
  const isCall = (node: ts.Node): boolean =>
    ts.isCallOrNewExpression(node) && !BUILT_IN.test(node.expression.getText())
  let lastCaller: Piece | undefined
  for (const piece of pieces) {
    const eager = eagerNodes(piece.node)
    const needs = new Set(find(eager.filter(ts.isIdentifier).map(({ text }) => text)))
    // A call may reach whatever the statement mentions, and may have effects, which keep their order.
    if (ts.isExpressionStatement(piece.node) || eager.some(isCall)) {
      needs.add(piece)
      for (const { node } of needs) for (const it of find(identifiersIn(node))) needs.add(it)
      needs.add(lastCaller ?? piece)
      lastCaller = piece
    }
    piece.needs = [...needs].filter(({ node }) => node.pos < piece.node.pos)
  }
  return pieces
}

/** Takes next, each time, the piece that repeats the most of what came shortly before. */
function byLikeness(pieces: Piece[]): Set<Piece> {
  const counts = new Map<string, number>()
  for (const { runs } of pieces) for (const run of runs) counts.set(run, (counts.get(run) ?? 0) + 1)
  const lastSeen = new Map<string, number>()
  const placed = new Set<Piece>()
  let position = 0
  function likeness({ runs }: Piece): number {
    let sum = 0
    for (const run of runs) {
      const distance = position - (lastSeen.get(run) ?? -Infinity)
      sum += 1 / (1 + distance / REACH) / Math.sqrt(counts.get(run)!)
    }
    return sum / (runs.size + PADDING)
  }
  while (placed.size < pieces.length) {
    const ready = pieces.filter((it) => !placed.has(it) && it.needs.every((n) => placed.has(n)))
    const scores = ready.map(likeness)
    const next = ready[scores.indexOf(Math.max(...scores))]
    placed.add(next)
    position += next.runs.size
    for (const run of next.runs) lastSeen.set(run, position)
  }
  return placed
}

/** Puts like declarations of a chunk side by side, as gzip spends fewer bits on a near repeat. */
export function arrange(file: ts.SourceFile, text: Rolldown.RolldownMagicString): void {
  const statements = file.statements.filter(
    (node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node),
  )
  for (const { node } of byLikeness(toPieces(statements))) text.move(node.pos, node.end, file.end)
}
