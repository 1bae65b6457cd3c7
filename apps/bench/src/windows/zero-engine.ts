// Zero's query engine without its client or server. The package does not export the engine, so
// its files are loaded by path, and package.json names an exact version.
import type { Query, Row, Schema } from '@rocicorp/zero'
import { asQueryInternals, consume } from '@rocicorp/zero/bindings'
import type * as Builder from '../../node_modules/@rocicorp/zero/out/zql/src/builder/builder'
import type * as Views from '../../node_modules/@rocicorp/zero/out/zql/src/ivm/array-view'
import type * as Sources from '../../node_modules/@rocicorp/zero/out/zql/src/ivm/memory-source'
import type * as Storages from '../../node_modules/@rocicorp/zero/out/zql/src/ivm/memory-storage'
import type * as Changes from '../../node_modules/@rocicorp/zero/out/zql/src/ivm/source'

const load = <Module>(file: string) =>
  import(
    new URL(`../../zql/src/${file}.js`, import.meta.resolve('@rocicorp/zero')).href
  ) as Promise<Module>

const { buildPipeline } = await load<typeof Builder>('builder/builder')
const { ArrayView } = await load<typeof Views>('ivm/array-view')
const { MemorySource } = await load<typeof Sources>('ivm/memory-source')
const { MemoryStorage } = await load<typeof Storages>('ivm/memory-storage')
export const changes = await load<typeof Changes>('ivm/source')

/** Applies one change to a table, and tells the listener if the view has changed. */
type Push<Table> = (table: Table, change: Changes.SourceChange) => void

/** Loads the tables in bulk, as Zero's client does, and keeps one query's rows up to date. */
export function materialize<
  S extends Schema,
  Table extends keyof S['tables'] & string,
  From extends Table,
  Result,
>(
  schema: S,
  tables: { [Name in Table]: Row<S['tables'][Name]>[] },
  query: Query<From, S, Result>,
  listener: (rows: readonly Result[]) => void,
): Push<Table> {
  const sources: Record<string, Sources.MemorySource> = {}
  for (const name in tables) {
    const { columns, primaryKey } = schema.tables[name]
    sources[name] = new MemorySource(name, columns, primaryKey)
    sources[name].pushAdds(tables[name])
  }
  const { ast, format } = asQueryInternals(query)
  const delegate: Builder.BuilderDelegate = {
    getSource: (name) => sources[name],
    createStorage: () => new MemoryStorage(),
    decorateInput: (input) => input,
    decorateFilterInput: (input) => input,
    decorateSourceInput: (input) => input,
    addEdge() {},
  }
  const view = new ArrayView(buildPipeline(ast, delegate, 'window'), format, true, () => {})
  view.addListener((rows) => listener(rows as readonly Result[]))
  return (table, change) => {
    consume(sources[table].push(change))
    view.flush()
  }
}
