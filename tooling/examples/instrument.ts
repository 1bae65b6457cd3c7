import ts from 'typescript'
import type { Example } from './extract.ts'

const CLAIM = /^\/\/\s*(=>|throws\b)\s*(.*)$/

/**
 * Turns an example's `// =>` and `// throws` comments into checks, keeping its line numbers.
 * The module exports `__claims`: call its `finish()` once the example has run.
 */
export function instrument({ page, code, language }: Example, claimsModule: string): string {
  const file = ts.createSourceFile(`example.${language}`, code, ts.ScriptTarget.Latest, true)
  const lineOf = (position: number) => file.getLineAndCharacterOfPosition(position).line + 1
  const insertions: [position: number, text: string][] = []
  const lines: number[] = []

  function claim(token: ts.Node | undefined, line: number, kind: string, expected: string): void {
    const statement = token && statementEndingAt(token)
    const subject = statement && subjectOf(statement)
    if (!statement || expected === '' || (kind === '=>' && !subject)) {
      throw new Error(
        `${page}:${line}: write "expression // => value" or "statement // throws text".`,
      )
    }
    lines.push(line)
    if (kind === 'throws') {
      const caught = `catch (error) { __claims.threw(${line}, error, ${JSON.stringify(expected)}) }`
      insertions.push([statement.getStart(), 'try { '])
      insertions.push([token.end, `; __claims.returned(${line}) } ${caught}`])
    } else if (subject) {
      const declares = ts.isVariableStatement(statement)
      if (!declares) insertions.push([subject.getStart(), `__claims.equal(${line}, (`])
      const opening = declares ? `; __claims.equal(${line}, (${subject.getText()}` : ''
      insertions.push([declares ? token.end : subject.end, `${opening}), (${expected}))`])
    }
  }

  for (const token of [undefined, ...tokensOf(file)]) {
    const comments = commentsAfter(code, token?.end ?? 0)
    const texts = comments.map(({ pos, end }) => code.slice(pos, end))
    texts.forEach((text, i) => {
      const [, kind, first] = CLAIM.exec(text) ?? []
      if (!kind) return
      const expected = kind === '=>' ? completed(first, texts.slice(i + 1)) : first.trim()
      claim(token, lineOf(comments[i].pos), kind, expected)
    })
  }

  const body = insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, inserted]) => text.slice(0, at) + inserted + text.slice(at), code)
  return (
    `import { Claims as __Claims } from ${JSON.stringify(claimsModule)}; ` +
    `export const __claims = new __Claims(${JSON.stringify(page)}, [${lines.join()}]);${body}\n`
  )
}

function tokensOf(node: ts.Node): ts.Node[] {
  if (ts.isJSDoc(node) || node.getWidth() === 0) return []
  return ts.isToken(node) ? [node] : node.getChildren().flatMap(tokensOf)
}

function commentsAfter(code: string, position: number): ts.CommentRange[] {
  return [
    ...(ts.getTrailingCommentRanges(code, position) ?? []),
    ...(ts.getLeadingCommentRanges(code, position) ?? []),
  ]
}

/** Prettier puts a semicolon before a line that starts with a bracket, so a last `;` is optional. */
function statementEndingAt(token: ts.Node): ts.Statement | undefined {
  const statement = ts.findAncestor(token, (node) => ts.isStatement(node) && !ts.isBlock(node))
  if (!statement) return undefined
  const rest = tokensOf(statement).filter((other) => other.end > token.end)
  const ends = rest.every((other) => other.kind === ts.SyntaxKind.SemicolonToken)
  return ends ? (statement as ts.Statement) : undefined
}

function subjectOf(statement: ts.Statement): ts.Node | undefined {
  if (ts.isExpressionStatement(statement)) return statement.expression
  if (!ts.isVariableStatement(statement)) return undefined
  const { name } = statement.declarationList.declarations[0]
  return ts.isIdentifier(name) ? name : undefined
}

/** A long value goes on in the comments that follow, until it parses. Empty if it never does. */
function completed(start: string, comments: string[]): string {
  const { diagnostics } = ts.transpileModule(`(${start})`, { reportDiagnostics: true })
  if (!diagnostics?.length) return start
  const [next, ...rest] = comments
  return next === undefined ? '' : completed(`${start} ${next.slice(2)}`, rest)
}
