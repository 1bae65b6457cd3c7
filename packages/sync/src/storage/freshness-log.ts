import { diff, EMPTY, type Version } from '@segstore/seglist'
import { isObject, randomText, type Records } from '@segstore/store'
import { advanceTo } from '../server/clock'
import type { Freshness } from '../server/freshness'
import { EVENTS } from '../server/freshness-index'
import type { FreshnessEntry } from '../server/synced-part'
import type { FreshnessRecord } from './records'

/**
 * About how many records `prune` keeps, besides those still needed. Ten marks or a hundred dropped rows weigh one
 * more record.
 */
const KEPT_WEIGHT = 200
/** How many records of removals stay for a commit that has no answer yet. */
const MAX_REMOVALS = 1000
/** A record with more marks than this names only the rows that were removed. */
const MAX_MARKS = 1000

const weightOf = ({ marks, dropped }: FreshnessRecord): number =>
  1 + (marks?.length ?? 0) / 10 + (dropped?.length ?? 0) / 100
const isRemoval = ([, aspect]: FreshnessEntry['marks'][number]): boolean => aspect === 'removed'
const isStorable = ([key]: FreshnessEntry['marks'][number]): boolean =>
  typeof key !== 'symbol' && Object(key) !== key

/** The fields of `Freshness` that have meaning only in the page that received the message. */
const UNSTORED = new Set<string>([
  'query',
  'latestAt',
  'hasWaited',
  'isInitial',
] satisfies (keyof Freshness)[])

function storedFields(freshness: Freshness): Freshness {
  const fields: Partial<Record<keyof Freshness, unknown>> = {}
  for (const name of Object.keys(freshness) as (keyof Freshness)[])
    if (freshness[name] !== undefined && !UNSTORED.has(name)) fields[name] = freshness[name]
  return fields as Freshness
}

const isMark = (mark: unknown): boolean =>
  Array.isArray(mark) && (Array.isArray(mark[1]) || EVENTS.includes(mark[1] as never))

/** A damaged record is skipped. Only freshness is lost with it, and no row. */
const isReadable = ({
  freshness,
  marks = [],
  saved = [],
  dropped = [],
}: FreshnessRecord): boolean =>
  isObject(freshness) &&
  Number.isSafeInteger(freshness.at) &&
  Array.isArray(saved) &&
  Array.isArray(dropped) &&
  Array.isArray(marks) &&
  marks.every(isMark)

/** The freshness of the latest messages, which storage keeps beside the rows for other tabs and later pages. */
export class FreshnessLog {
  readonly #writer = randomText().slice(0, 12)
  #count = 0
  #weight = 0
  #seen: Version<FreshnessRecord> = EMPTY

  constructor(private readonly records: Records<FreshnessRecord>) {}

  get all(): FreshnessRecord[] {
    return this.records.version.toArray().filter(isReadable)
  }

  add({ freshness, marks, ...rest }: Omit<FreshnessRecord, 'id' | 'epoch'>, epoch: number): void {
    const named = marks && marks.length > MAX_MARKS ? marks.filter(isRemoval) : marks
    const record: FreshnessRecord = {
      id: `${this.#writer}${this.#count++}`,
      epoch,
      freshness: storedFields(freshness),
      ...rest,
      ...(named?.length && { marks: named.slice(0, MAX_MARKS).filter(isStorable) }),
    }
    this.records.put(record)
    this.#weight += weightOf(record)
    this.#seen = this.records.version
  }

  /** The records of other tabs and pages that storage has brought since the last call. */
  read(): FreshnessRecord[] {
    const known = new Set<unknown>()
    const brought: FreshnessRecord[] = []
    diff(this.#seen, this.records.version, (before, after) => {
      if (before) known.add(before.item.id)
      if (after) brought.push(after.item)
    })
    this.#seen = this.records.version
    const unread = brought.filter((it) => !known.has(it.id) && isReadable(it))
    for (const record of unread) {
      const { at, arrivedAt } = record.freshness
      advanceTo(Number.isSafeInteger(arrivedAt) ? arrivedAt! : at)
      this.#weight += weightOf(record)
    }
    return unread
  }

  /**
   * Once there are many records, drops the oldest. Each part's last full list stays. So do the removals and echoes
   * after `triedAt`, which the awaited answer needs.
   */
  prune(triedAt: number): void {
    if (this.#weight < KEPT_WEIGHT) return
    this.#weight = 0
    const { all } = this
    const lists = new Map<unknown, FreshnessRecord>()
    for (const it of all)
      if (it.isList && it.freshness.at > (lists.get(it.part)?.freshness.at ?? -1))
        lists.set(it.part, it)
    const needed = all.filter(
      ({ freshness, marks, echoed }) =>
        freshness.at > triedAt && (echoed !== undefined || marks?.some(isRemoval)),
    )
    const kept = new Set([...lists.values(), ...needed.slice(0, MAX_REMOVALS)])
    for (let weight = 0, at = all.length; at-- && weight < KEPT_WEIGHT; weight += weightOf(all[at]))
      kept.add(all[at])
    this.#delete((record) => !kept.has(record))
  }

  clear(): void {
    this.#delete(() => true)
  }

  #delete(isMeant: (record: FreshnessRecord) => boolean): void {
    const meant = this.records.version.toArray().filter(isMeant)
    this.records.delete(meant.map(({ id }) => id))
    this.#seen = this.records.version
  }
}
