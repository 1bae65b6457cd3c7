import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import {
  collection,
  linkTo,
  createStore,
  decode,
  value,
  type StoreLink,
  type Patch,
  type Part,
  type Store,
} from '@segstore/store'
import type { TimelineEntry, Recording } from '../inspector/timeline'
import { isRecord } from '../preview'
import { TimeSlicer } from '../time-slicer'
import { presentOf } from '../travel'
import { FORMAT, kindsOf, VERSION } from './format'
import { readJson } from './text'

function damaged(fault: string, cause?: unknown): never {
  throw new Error(`it is damaged: ${fault}. Export it again.`, { cause })
}

/** Runs a step of the replay. An error is reworded for a user who opened a file, and called no function. */
function attempt<R>(where: string, step: () => R): R {
  try {
    return step()
  } catch (error) {
    const text = error instanceof Error ? error.message : String(error)
    if (!(error instanceof StoreError)) damaged(`in ${where}, a row was refused (${text})`, error)
    // The store's messages read "operation: fault. Remedy."
    const fault = text.replace(/^\w+: /, '').replace(/\.( [A-Z][^.]*\.)?$/, '')
    if (error.code !== 'INVALID_ITEM') damaged(`in ${where}, ${fault}`, error)
    throw new Error(`in ${where}, ${fault}. Open it in the release of the app that made it.`, {
      cause: error,
    })
  }
}

function checkHead(json: unknown): asserts json is Record<string, unknown> {
  if (!isRecord(json) || json.format !== FORMAT)
    throw new Error('it is JSON, but not a recording. Choose a file that the Inspector exported.')
  const { version } = json
  if (!Number.isInteger(version) || (version as number) < 1)
    damaged(`its format version is ${describe(version)}`)
  if (version === VERSION) return
  throw new Error(
    `its format is version ${describe(version)}, and this Segstore reads version ${VERSION}. Update Segstore.`,
  )
}

function checkParts(link: StoreLink, parts: unknown): void {
  if (!isRecord(parts)) damaged('it has no "parts"')
  const list = (kinds: [string, unknown][]): string =>
    kinds
      .map(([name, kind]) => `${name} (${typeof kind === 'string' ? kind : describe(kind)})`)
      .sort()
      .join(', ') || 'no parts'
  const [theirs, ours] = [list(Object.entries(parts)), list(kindsOf(link))]
  if (theirs === ours) return
  throw new Error(
    `it is of another store, which has ${theirs.slice(0, 400)}; this one has ${ours}. Open it in the app that made it.`,
  )
}

/** An empty store with the same parts, keys and schemas. The replay runs there, and is checked as any write is. */
function scratchStoreFor(link: StoreLink): Store {
  const parts = [...link.parts].map(([name, { single, keys, schema }]) => {
    const list = collection({ schema })
    return [name, single ? value(undefined) : keys ? list.keyedBy(keys.of) : list] as const
  })
  return createStore(Object.fromEntries(parts), { freeze: link.frozen })
}

const IMPORT = { origin: 'import' }

function loadRows(scratch: StoreLink, rows: Part, chunk: unknown[], start: number): void {
  const insert = (given: unknown[], at: number): void => {
    const items = given.map((row) => rows.validator.parse('import', decode(row)))
    scratch.apply(IMPORT, 'import', IMPORT, () => rows.insert('import', at, items))
  }
  try {
    insert(chunk, start)
  } catch {
    // Expected: a row fails to decode, fails the schema or repeats a key. Inserting the rows singly throws again,
    // and names the row.
    for (const [offset, row] of chunk.entries())
      attempt(`row ${start + offset} of ${rows.name}`, () => insert([row], start + offset))
  }
}

async function load(scratch: StoreLink, state: unknown, slicer: TimeSlicer): Promise<void> {
  if (!isRecord(state)) damaged('it has no "state"')
  for (const name of Object.keys(state))
    if (!scratch.parts.has(name)) damaged(`its state has ${describe(name)}, which is no part`)
  for (const [name, rows] of scratch.parts) {
    const given = state[name]
    if (!Object.hasOwn(state, name)) damaged(`its state lacks ${name}`)
    if (rows.single) {
      const set = (): void => rows.amend('import', rows.slotOf(undefined)!, decode(given))
      attempt(`the value ${name}`, () => scratch.apply(IMPORT, 'import', IMPORT, set))
    } else if (!Array.isArray(given)) damaged(`the state of ${name} is not an array`)
    else await slicer.inChunks(given, (chunk, start) => loadRows(scratch, rows, chunk, start))
  }
}

function headOf(
  commit: Record<string, unknown>,
  where: string,
): Omit<TimelineEntry, 'before' | 'after'> {
  const { version, count, label, origin, time } = commit
  const checks = {
    version: Number.isSafeInteger(version),
    count: Number.isSafeInteger(count) && (count as number) > 0,
    label: label === undefined || typeof label === 'string',
    origin: typeof origin === 'string',
    time: typeof time === 'number' && !isNaN(+new Date(time)),
  }
  for (const [field, isValid] of Object.entries(checks))
    if (!isValid) damaged(`the ${field} of ${where} is ${describe(commit[field])}`)
  return { version, count, label, origin, time } as TimelineEntry
}

function decodePatch(patch: unknown): Patch {
  if (!isRecord(patch)) return patch as Patch
  const fields = Object.entries(patch).map(([field, it]) => [field, decode(it)])
  return Object.fromEntries(fields) as Patch
}

/** Replays a file in a scratch store, and leaves the app's store untouched. An error's message names the cause. */
export async function readRecording(
  link: StoreLink,
  file: Blob,
  signal?: AbortSignal,
): Promise<Recording> {
  const slicer = new TimeSlicer(signal)
  const json = await readJson(file)
  checkHead(json)
  checkParts(link, json.parts)
  if (!Array.isArray(json.commits)) damaged('it has no "commits"')

  const store = scratchStoreFor(link)
  const scratch = linkTo('import', store)
  await load(scratch, json.state, slicer)
  const start = presentOf(scratch)
  const entries: TimelineEntry[] = []
  for (const commit of json.commits as unknown[]) {
    const where = `commit ${entries.length + 1} of ${json.commits.length}`
    if (!isRecord(commit) || !Array.isArray(commit.patches)) damaged(`${where} has no "patches"`)
    const head = headOf(commit, where)
    const patches: Patch[] = []
    await slicer.inChunks(commit.patches, (chunk) => {
      patches.push(...attempt(where, () => chunk.map(decodePatch)))
    })
    attempt(where, () => store.applyPatches(patches))
    entries.push({ ...head, before: entries.at(-1)?.after ?? start, after: presentOf(scratch) })
  }
  await slicer.yieldIfUsedUp()
  return { start, entries }
}
