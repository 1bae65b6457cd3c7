import { deepStrictEqual } from 'node:assert'

/** Checks, as an example runs, what its comments claim. A claim is known by its line. */
export class Claims {
  readonly #page: string
  readonly #unmet: Set<number>
  #failure: Error | undefined

  constructor(page: string, lines: number[]) {
    this.#page = page
    this.#unmet = new Set(lines)
  }

  equal(line: number, actual: unknown, expected: unknown): void {
    try {
      deepStrictEqual(actual, expected)
      this.#unmet.delete(line)
    } catch (error) {
      this.#fail(line, (error as Error).message)
    }
  }

  threw(line: number, thrown: unknown, expected: string): void {
    const { code, name } = Object(thrown) as { code?: unknown; name?: unknown }
    const text = String(thrown)
    if (code === expected || name === expected || text.includes(expected)) this.#unmet.delete(line)
    else this.#fail(line, `expected ${expected}, but got ${text} (code ${String(code)})`)
  }

  returned(line: number): void {
    this.#fail(line, 'expected a throw, but there was none')
  }

  /** Failures wait until here, since an example's own `catch`, or RxJS, could swallow them. */
  finish(): void {
    for (const line of this.#unmet) this.#fail(line, 'this line never ran')
    if (this.#failure) throw this.#failure
  }

  #fail(line: number, message: string): void {
    this.#failure ??= new Error(`${this.#page}:${line}: ${message}`)
  }
}
