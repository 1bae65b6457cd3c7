import { MILLISECOND, now } from './clock'
import { ECHO_TIMEOUT_MS, type Freshness } from './freshness'

/** How many commits are remembered, and so how many answers may overtake an echo. */
const MAX_IDS = 1000

function remember(times: Map<unknown, number>, id: unknown, at: number): void {
  times.set(id, at)
  if (times.size > MAX_IDS) times.delete(times.keys().next().value)
}

/** Dates pushes by what this tab knows of its saves and their echoes. It needs no store. */
export class Echoes {
  /** By a commit's id, a time by which the server is known to have had it. */
  readonly #savedAt = new Map<unknown, number>()
  /** The ids that this tab's pushes have named. Another tab may tell only later that one is ours. */
  readonly #heard = new Map<unknown, number>()
  /** By the id that it named, when another tab had a push. */
  readonly #heardElsewhere = new Map<unknown, number>()
  /** The times of the saves whose echoes have yet to come, oldest first. */
  #awaited: number[] = []

  /** Pushes need not come in order if rows have versions. */
  constructor(readonly areInOrder: boolean) {}

  /** Whether every push that is later than a save comes after its echo. A server is taken to echo if its pushes have ids. */
  get areExpected(): boolean {
    return this.areInOrder && this.#heard.size > 0
  }

  savedAt(id: unknown): number | undefined {
    return this.#savedAt.get(id)
  }

  /** Notes a time by which the server had a commit, if it has taken it. */
  noteSaved(ids: readonly unknown[], at: number): void {
    for (const id of ids) remember(this.#savedAt, id, at)
  }

  /** Notes the answer to a commit. Its echo is due, unless that has come. */
  noteAnswer(ids: readonly unknown[], at: number): void {
    this.noteSaved(ids, at)
    if (ids.some((id) => this.#heard.has(id))) return
    if (this.#awaited.push(at) > MAX_IDS) this.#awaited.shift()
  }

  /** Notes the id that a push has named. If that is of a commit of ours, it gives the time up to which no echo is due. */
  notePush(id: string, isPending: boolean): number | undefined {
    remember(this.#heard, id, 0)
    const at = isPending ? now() : this.#savedAt.get(id)
    if (at) this.#awaited = this.#awaited.filter((it) => it > at)
    return at
  }

  noteHeardElsewhere(id: string, at: number): void {
    remember(this.#heardElsewhere, id, at)
  }

  /** An echo that comes after its answer is only as new as that. So is a push that another tab has had before. */
  freshnessOf(arrivedAt: number, answers?: unknown): Freshness {
    const earlier = this.#savedAt.get(answers) ?? this.#heardElsewhere.get(answers)
    const at = Math.min(arrivedAt, earlier ?? arrivedAt)
    while (this.#awaited[0] < arrivedAt - ECHO_TIMEOUT_MS * MILLISECOND) this.#awaited.shift()
    return {
      kind: 'push',
      at,
      arrivedAt,
      precedes: this.areExpected ? this.#awaited[0] : undefined,
    }
  }
}
