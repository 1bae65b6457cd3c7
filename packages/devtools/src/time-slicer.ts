const SLICE_MS = 8

/** Cuts long work into slices, between which the page can paint and take input. */
export class TimeSlicer {
  private since = performance.now()

  constructor(private readonly signal?: AbortSignal) {}

  readonly isDue = (): boolean => performance.now() - this.since > SLICE_MS

  /** Gives way if the slice is used up. It throws if the work was called off meanwhile. */
  async yieldIfDue(): Promise<void> {
    if (this.isDue()) {
      // A timer would be held back for a second in a tab that is out of sight.
      const { port1, port2 } = new MessageChannel()
      await new Promise((resolve) => {
        port1.onmessage = resolve
        port2.postMessage(0)
      })
      port1.close()
      this.since = performance.now()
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
      await this.yieldIfDue()
    }
  }
}
