const SLICE_MS = 8

/** Cuts long work into slices, between which the page can paint and take input. */
export class TimeSlicer {
  private startedAt = performance.now()

  constructor(private readonly signal?: AbortSignal) {}

  readonly isUsedUp = (): boolean => performance.now() - this.startedAt > SLICE_MS

  /** Yields to the event loop if the slice is used up. Throws if the signal has aborted. */
  async yieldIfUsedUp(): Promise<void> {
    if (this.isUsedUp()) {
      // A background tab would delay a timer by a second.
      const { port1, port2 } = new MessageChannel()
      await new Promise((resolve) => {
        port1.onmessage = resolve
        port2.postMessage(0)
      })
      port1.close()
      this.startedAt = performance.now()
    }
    this.signal?.throwIfAborted()
  }

  /** Hands `visit` a list in chunks, each with the index that it starts at. */
  async inChunks<T>(
    items: readonly T[],
    visit: (chunk: T[], start: number) => void,
  ): Promise<void> {
    const length = 512
    for (let start = 0; start < items.length; start += length) {
      visit(items.slice(start, start + length), start)
      await this.yieldIfUsedUp()
    }
  }
}
