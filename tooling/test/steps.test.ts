import path from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { liveSteps, steps } from '../steps'

const root = path.resolve(import.meta.dirname, '../..')
const entry = path.join(root, 'entries/index.ts')
const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile)
const program = ts.createProgram(
  [entry],
  ts.parseJsonConfigFileContent(config, ts.sys, root).options,
)
const checker = program.getTypeChecker()
const exported = checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(entry)),
)

/** The methods of a public type that give that type again. Any live value has `switchView` and `named`. */
function stepsOf(typeName) {
  const symbol = checker.getAliasedSymbol(exported.find(({ name }) => name === typeName))
  const isStep = (member) =>
    checker
      .getTypeOfSymbol(member)
      .getCallSignatures()
      .map((signature) => signature.getReturnType())
      .some((type) => (type.aliasSymbol ?? type.symbol) === symbol)
  const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties()
  return members
    .filter((it) => !['switchView', 'named'].includes(it.name) && isStep(it))
    .map(({ name }) => name)
}

const namesOf = (rows) => rows.map(({ name }) => name)
const twinsOf = (rows) => rows.filter(({ twin }) => twin).map(({ name }) => `${name}Mut`)

it.each([
  ['View', namesOf(steps)],
  ['ViewMut', twinsOf(steps)],
  // The table's suites run on numbers, which `extended` refuses. It has random-relations.test.ts.
  ['LiveView', [...namesOf(liveSteps), 'extended']],
  ['LiveViewMut', [...twinsOf(liveSteps), 'extendedMut']],
])('has one row in tooling/steps/table.ts for each step of %s', (typeName, rows) => {
  expect(rows.toSorted()).toEqual(stepsOf(typeName).toSorted())
})
