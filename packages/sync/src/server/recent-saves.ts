import type { News } from './stamps'

/** How many answers may overtake an echo. */
const MAX_SAVES = 1000

/** When the last commits were saved. An echo that comes after its answer is only as new as that. */
export class RecentSaves {
  readonly #byId = new Map<unknown, News>()

  get(id: unknown): News | undefined {
    return this.#byId.get(id)
  }

  add(id: string, saved: News): void {
    this.#byId.set(id, saved)
    if (this.#byId.size > MAX_SAVES) this.#byId.delete(this.#byId.keys().next().value)
  }
}
