import { NO_VALUE } from '../items/digest'

// A writer deletes the writes that it has seen of a row, a place or a field. So if the document has several,
// they are concurrent, and every peer must choose the same winner. The higher client id wins, as in Yjs
// itself, with one exception: a write that ends at the value from which both writers started has changed
// nothing, and loses.

/** The writer of a value that came with its row, or in format 1. Its time is 0. */
const UNKNOWN = -1

/** How many writers a write remembers having seen. */
const MAX_SEEN = 6

/** A writer's value as a later write found it. */
type Seen = readonly [writer: number, time: number, digest: number]

/** Who made a write, and after which other writes: a version vector that also has the digest of each value. */
export interface Stamp {
  readonly writer: number
  /** One more than the time of the write that it replaced. */
  readonly time: number
  /** The latest is first. The last is the value that came with the row. */
  readonly seen: readonly Seen[]
}

export interface Write extends Stamp {
  /** Between two writes that both changed the value, the higher rank wins, and only then the higher writer. */
  readonly rank?: number
  readonly digest: () => number
}

export const UNSTAMPED: Stamp = { writer: UNKNOWN, time: 0, seen: [] }

/**
 * The digests of the last value that both writes had seen. There are two if one writer had first edited
 * inside that value.
 */
function commonValues(a: Stamp, b: Stamp): number[] {
  const isKnownTo = (write: Stamp, [writer, time]: Seen): boolean =>
    (write.writer === writer && write.time >= time) ||
    write.seen.some(([other, at]) => other === writer && at >= time)
  const common = [
    ...a.seen.filter((it) => isKnownTo(b, it)),
    ...b.seen.filter((it) => isKnownTo(a, it)),
  ]
  const latest = Math.max(...common.map(([, time]) => time))
  return common.filter(([, time]) => time === latest).map(([, , digest]) => digest)
}

/** Whether a write goes back to a value that it has seen, as an undo does. */
export function isRevert(write: Write): boolean {
  const digest = write.digest()
  return write.seen.some((it) => it[2] === digest)
}

/** The winner among some concurrent writes. The writes must be in the same order on every peer. */
export function winnerOf<W extends Write>(writes: readonly W[]): W {
  if (writes.length === 1) return writes[0]
  const digests = new Map(writes.map((it) => [it, it.digest()]))
  const yieldsTo = (write: W, other: W): boolean => {
    const common = commonValues(write, other)
    return common.includes(digests.get(write)!) && !common.includes(digests.get(other)!)
  }
  const changes = writes.filter((write) => !writes.some((other) => yieldsTo(write, other)))
  const hasValue = (write: W): number => Number(digests.get(write) !== NO_VALUE)
  const compare = (a: W, b: W): number =>
    (a.rank ?? 0) - (b.rank ?? 0) ||
    hasValue(a) - hasValue(b) ||
    a.writer - b.writer ||
    a.time - b.time
  return (changes.length ? changes : writes).reduce((a, b) => (compare(a, b) > 0 ? a : b))
}

/**
 * The numbers that end a new write's entry: its time, the digest of the value that came with the row, and a
 * triple for each writer that it has seen. `found` is the digest of the value that the write replaces.
 */
export function stampAfter(
  last: Stamp | undefined,
  writer: number,
  found: number,
  removes: boolean,
): number[] {
  const { writer: lastWriter, time, seen } = last ?? UNSTAMPED
  // A writer need not list its own earlier values, as they are in the stamps of the peers who saw them. A
  // value that it removes is the exception: restoring that value must count as no change, even if no peer had
  // seen it.
  const all: readonly Seen[] =
    lastWriter === writer && !removes
      ? seen
      : [[lastWriter, time, found], ...seen.filter(([other]) => other !== lastWriter)]
  const stamp = [time + 1, all.at(-1)![2], ...all.slice(0, -1).slice(0, MAX_SEEN).flat()]
  return stamp.length === 2 && stamp[0] === 1 && stamp[1] === NO_VALUE ? [] : stamp
}

/** Reads what `stampAfter` returned. A malformed number counts as 0, which can only change which write wins. */
export function parseStamp(writer: number, json: readonly unknown[]): Stamp {
  const [time = 1, first = NO_VALUE, ...rest] = json.map((it) =>
    Number.isFinite(it) ? (it as number) : 0,
  )
  const seen: Seen[] = []
  for (let at = 0; at + 2 < rest.length; at += 3) seen.push([rest[at], rest[at + 1], rest[at + 2]])
  return { writer, time, seen: [...seen, [UNKNOWN, 0, first]] }
}

/** Who writes. Each client has keys of its own, so that Yjs keeps all concurrent writes. */
export interface Author {
  readonly client: number
  /**
   * Differs from `client` for logged edits from storage: each op has its own client, but one page made them in order.
   */
  readonly writer: number
}

export const keyFor = ({ client, writer }: Author, row: string): string =>
  `${client.toString(36)}${writer === client ? '' : `.${writer.toString(36)}`}:${row}`

export const rowOfKey = (key: string): string => key.slice(key.indexOf(':') + 1)

export const writerOfKey = (key: string): number =>
  parseInt(/([^.:]*):/.exec(key)?.[1] ?? '', 36) || 0

/** Which keys of a map each row has, in order. */
export class KeysByRow {
  private readonly keys = new Map<string, readonly string[]>()

  of(row: string): readonly string[] {
    return this.keys.get(row) ?? []
  }

  rows(): IterableIterator<string> {
    return this.keys.keys()
  }

  set(row: string, key: string, isThere: boolean): void {
    const others = this.of(row).filter((it) => it !== key)
    if (isThere) this.keys.set(row, [...others, key].sort())
    else if (others.length) this.keys.set(row, others)
    else this.keys.delete(row)
  }
}
