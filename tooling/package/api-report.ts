import { readdirSync } from 'node:fs'
import path from 'node:path'
import { format } from 'prettier'
import ts from 'typescript'

const nameOf = (statement: ts.Statement): string | undefined =>
  ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0].name.getText()
    : ts.getNameOfDeclaration(statement as ts.DeclarationStatement)?.getText()

/** Each entry's names, and every declaration that they rest on, without comments and in a fixed order. */
export async function apiReport(dist: string, entries: Record<string, string>): Promise<string> {
  const files = readdirSync(dist)
    .filter((name) => name.endsWith('.d.cts'))
    .map((name) => path.join(dist, name))
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()

  const lists = Object.entries(entries).map(([entry, file]) => {
    const source = program.getSourceFile(path.join(dist, file))!
    const names = checker.getExportsOfModule(checker.getSymbolAtLocation(source)!)
    const lines = names.map(({ name }) => `//   ${name}`).sort()
    return [`// ${entry}`, ...lines].join('\n')
  })

  const printer = ts.createPrinter({ removeComments: true })
  const declarations = files.flatMap((file) => {
    const source = program.getSourceFile(file)!
    return source.statements.flatMap((statement) => {
      const name = nameOf(statement)
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, source)
      return name ? [{ name, text }] : []
    })
  })
  // The sort is stable, so overloads keep their order.
  declarations.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
  // An interface that several files declare is shown as one.
  const texts = declarations.map(({ name, text }, index) => {
    const sameAs = (step: number): boolean =>
      text.startsWith('interface') &&
      declarations[index + step]?.text.startsWith(`interface ${name}<`)
    const head = sameAs(-1) ? text.replace(/^.*\n/, '') : `\n${text}`
    return sameAs(1) ? head.replace(/\n?\}$/, '') : head
  })
  const report = [lists.join('\n\n'), ...texts].join('\n')
  return format(report, { parser: 'typescript', semi: false, singleQuote: true, printWidth: 100 })
}
