import type { Page } from '@playwright/test'
import { BINS, type Brushes, type Chart, type Shown } from '../workload/board'
import { shownOn } from './board'

/** The board after one step of a drag, and the brushes that it must then have. */
export interface Step {
  brushes: Brushes
  shown: Shown
}

/** Drives the explorer with the mouse. Each move is a whole bin, so each changes the answer. */
export class Explorer {
  readonly steps: Step[] = []
  private brushes: Brushes = {}

  constructor(private readonly page: Page) {}

  /** Draws a new brush from one bin to another. */
  draw(chart: Chart, first: number, last: number): Promise<void> {
    return this.drag(chart, first, last, (bin) => [Math.min(first, bin), Math.max(first, bin) + 1])
  }

  /** Moves the brush by some bins. */
  move(chart: Chart, by: number): Promise<void> {
    const [from, to] = this.brushes[chart]!
    const held = from + 1
    return this.drag(chart, held, held + by, (bin) => [from + bin - held, to + bin - held])
  }

  async clear(chart: Chart): Promise<void> {
    await this.page.getByRole('button', { name: `Clear ${chart}` }).click()
    await this.record(chart, undefined)
  }

  private async drag(chart: Chart, first: number, last: number, at: (bin: number) => number[]) {
    const { mouse } = this.page
    const plot = this.page.getByRole('group', { name: chart, exact: true }).locator('.plot')
    const { x, y, width, height } = (await plot.boundingBox())!
    const goTo = (bin: number) =>
      mouse.move(x + ((bin + 0.5) / BINS[chart]) * width, y + height / 2)
    await goTo(first)
    await mouse.down()
    for (let bin = first; bin !== last;) {
      await goTo((bin += Math.sign(last - first)))
      await this.record(chart, at(bin))
    }
    await mouse.up()
  }

  private async record(chart: Chart, brush: number[] | undefined) {
    this.brushes = { ...this.brushes, [chart]: brush }
    this.steps.push({ brushes: this.brushes, shown: await shownOn(this.page) })
  }
}
