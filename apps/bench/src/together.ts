import type { Context, Measurement } from './measurement'

/** For figures that share a costly set-up: `take` runs once, and each measurement picks its own. */
export function together<Figure extends string>(
  batch: string,
  take: (contestant: string, context: Context) => Promise<Record<Figure, number>>,
): (figure: Figure) => Pick<Measurement, 'batch' | 'run'> {
  // A process has one contestant and one context.
  let taking: ReturnType<typeof take> | undefined
  return (figure) => ({
    batch,
    run: async (contestant, context) => (await (taking ??= take(contestant, context)))[figure],
  })
}
