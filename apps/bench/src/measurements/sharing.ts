import type { Measurement } from '../measurement'
import type { Sharer } from '../sharing/sharer'
import { together } from '../together'

const sharers: Record<string, () => Promise<{ sharer: Sharer }>> = {
  segstore: () => import('../sharing/segstore'),
  yarray: () => import('../sharing/yarray'),
}

const SIZES = [
  { id: '1k', title: '1,000', divisor: 100 },
  { id: '100k', title: '100,000', divisor: 1 },
]

const FIGURES = [
  { figure: 'share', title: 'Share', unit: 'ms' },
  { figure: 'join', title: 'Join', unit: 'ms' },
  { figure: 'state', title: 'Encoded document', unit: 'bytes' },
  { figure: 'heap', title: 'Heap with the document', unit: 'bytes' },
  { figure: 'edit', title: 'One edit to a peer', unit: 'ms' },
  { figure: 'update', title: 'Sent for one edit', unit: 'bytes' },
] as const

const bySize = SIZES.flatMap((size) => {
  const pick = together(`sharing.${size.id}`, async (name, context) => {
    const { measure } = await import('../sharing/measure')
    const { sharer } = await sharers[name]()
    return measure(sharer, context.rows / size.divisor, context)
  })
  return FIGURES.map(({ figure, title, unit }): Measurement => ({
    id: `sharing.${figure}-${size.id}`,
    title: `${title}, ${size.title} rows`,
    unit,
    targets: [],
    contestants: Object.keys(sharers),
    ...pick(figure),
  }))
})

const pickInsertions = together('sharing.insertions', async (name, context) => {
  const { measureInsertions } = await import('../sharing/measure')
  const { sharer } = await sharers[name]()
  return measureInsertions(sharer, context.rows / 5)
})

const INSERTIONS = [
  { figure: 'appended', title: 'Encoded document, 20,000 appended' },
  { figure: 'middle', title: 'The same, inserted in the middle' },
] as const

export const sharing = [
  ...bySize,
  ...INSERTIONS.map(({ figure, title }): Measurement => ({
    id: `sharing.${figure}`,
    title,
    unit: 'bytes',
    targets: [],
    contestants: Object.keys(sharers),
    ...pickInsertions(figure),
  })),
]
