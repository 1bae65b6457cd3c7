import { diff, EMPTY, type Version } from '@segstore/seglist'
import { isObject, randomText, type Records } from '@segstore/store'
import { advanceTo } from '../server/clock'
import type { Freshness } from '../server/freshness'
import { EVENTS } from '../server/stamps'
import type { News } from '../server/synced-part'
import type { NewsRecord } from './records'

/** About how many records stay, apart from those that are still needed. A record counts once more for each ten marks, or hundred dropped rows. */
const KEPT_WEIGHT = 200
/** How many records of removals stay for a commit that has no answer yet. */
const MAX_REMOVALS = 1000
/** A larger record names only the rows that were removed. */
const MAX_MARKS = 1000

const weightOf = ({ marks, dropped }: NewsRecord): number =>
  1 + (marks?.length ?? 0) / 10 + (dropped?.length ?? 0) / 100
const isRemoval = ([, aspect]: News['marks'][number]): boolean => aspect === 'removed'
const isStorable = ([key]: News['marks'][number]): boolean =>
  typeof key !== 'symbol' && Object(key) !== key

/** What holds only for the page that has had the news. */
const UNSTORED = new Set<string>([
  'query',
  'latestAt',
  'hasWaited',
  'isInitial',
] satisfies (keyof Freshness)[])

function storedDates(freshness: Freshness): Freshness {
  const dates: Partial<Record<keyof Freshness, unknown>> = {}
  for (const name of Object.keys(freshness) as (keyof Freshness)[])
    if (freshness[name] !== undefined && !UNSTORED.has(name)) dates[name] = freshness[name]
  return dates as Freshness
}

const isMark = (mark: unknown): boolean =>
  Array.isArray(mark) && (Array.isArray(mark[1]) || EVENTS.includes(mark[1] as never))

/** A damaged record only costs its dates. */
const isReadable = ({ freshness, marks = [], saved = [], dropped = [] }: NewsRecord): boolean =>
  isObject(freshness) &&
  Number.isSafeInteger(freshness.at) &&
  Array.isArray(saved) &&
  Array.isArray(dropped) &&
  Array.isArray(marks) &&
  marks.every(isMark)

/** The dates of the latest news, which storage keeps beside the rows for other tabs and later pages. */
export class NewsLog {
  readonly #writer = randomText().slice(0, 12)
  #count = 0
  #weight = 0
  #seen: Version<NewsRecord> = EMPTY

  constructor(private readonly records: Records<NewsRecord>) {}

  get all(): NewsRecord[] {
    return this.records.version.toArray().filter(isReadable)
  }

  add({ freshness, marks, ...rest }: Omit<NewsRecord, 'id' | 'epoch'>, epoch: number): void {
    const named = marks && marks.length > MAX_MARKS ? marks.filter(isRemoval) : marks
    const record: NewsRecord = {
      id: `${this.#writer}${this.#count++}`,
      epoch,
      freshness: storedDates(freshness),
      ...rest,
      ...(named?.length && { marks: named.slice(0, MAX_MARKS).filter(isStorable) }),
    }
    this.records.put(record)
    this.#weight += weightOf(record)
    this.#seen = this.records.version
  }

  /** The records of others that storage has brought since the last call. */
  read(): NewsRecord[] {
    const known = new Set<unknown>()
    const brought: NewsRecord[] = []
    diff(this.#seen, this.records.version, (before, after) => {
      if (before) known.add(before.item.id)
      if (after) brought.push(after.item)
    })
    this.#seen = this.records.version
    const news = brought.filter((it) => !known.has(it.id) && isReadable(it))
    for (const record of news) {
      const { at, arrivedAt } = record.freshness
      advanceTo(Number.isSafeInteger(arrivedAt) ? arrivedAt! : at)
      this.#weight += weightOf(record)
    }
    return news
  }

  /** Once there are many, drops the oldest. Each part's last list stays, and so does what an answer that is due needs. */
  prune(triedAt: number): void {
    if (this.#weight < KEPT_WEIGHT) return
    this.#weight = 0
    const { all } = this
    const lists = new Map<unknown, NewsRecord>()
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

  #delete(isMeant: (record: NewsRecord) => boolean): void {
    const meant = this.records.version.toArray().filter(isMeant)
    this.records.delete(meant.map(({ id }) => id))
    this.#seen = this.records.version
  }
}
