import { MILLISECOND, now } from './clock'
import { ECHO_TIMEOUT_MS, type Freshness } from './freshness'

/** How many commits are remembered, and so how many answers may overtake an echo. */
const MAX_IDS = 1000

function remember(times: Map<unknown, number>, id: unknown, at: number): void {
  times.set(id, at)
  if (times.size > MAX_IDS) times.delete(times.keys().next().value)
}

/** Tracks this tab's saves and their echoes, to give each push its freshness. */
export class Echoes {
  /** By a commit's id, a time by which the server is known to have had the commit. */
  readonly #savedAt = new Map<unknown, number>()
  /** The commit ids that this tab's pushes have named. Storage may show only later that such a commit is ours. */
  readonly #heard = new Map<unknown, number>()
  /** When another tab received a push, by the commit id that the push named. */
  readonly #heardElsewhere = new Map<unknown, number>()
  /** The times of the saves whose echoes have yet to come, oldest first. */
  #awaited: number[] = []

  /** Pushes need not come in order if rows have versions. */
  constructor(readonly areInOrder: boolean) {}

  /**
   * Whether a push that is later than a save always comes after the save's echo. A server whose pushes name commits
   * is assumed to echo.
   */
  get areExpected(): boolean {
    return this.areInOrder && this.#heard.size > 0
  }

  savedAt(id: unknown): number | undefined {
    return this.#savedAt.get(id)
  }

  /** Records that the server had these commits by `at`, unless it refused them. */
  noteSaved(ids: readonly unknown[], at: number): void {
    for (const id of ids) remember(this.#savedAt, id, at)
  }

  /** Records the answer to a commit. The commit's echo is awaited from now on, unless it has come already. */
  noteAnswer(ids: readonly unknown[], at: number): void {
    this.noteSaved(ids, at)
    if (ids.some((id) => this.#heard.has(id))) return
    if (this.#awaited.push(at) > MAX_IDS) this.#awaited.shift()
  }

  /**
   * Records the commit id that a push names. If the commit is ours, the echoes of all saves up to it are no longer
   * awaited, and the result is the time of the commit's save.
   */
  notePush(id: string, isPending: boolean): number | undefined {
    remember(this.#heard, id, 0)
    const at = isPending ? now() : this.#savedAt.get(id)
    if (at) this.#awaited = this.#awaited.filter((it) => it > at)
    return at
  }

  noteHeardElsewhere(id: string, at: number): void {
    remember(this.#heardElsewhere, id, at)
  }

  /**
   * The freshness of a push. An echo that comes after its answer gets the time of the answer. A push that another
   * tab received first gets that tab's time.
   */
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
