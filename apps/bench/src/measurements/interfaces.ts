import type { Way } from '../inboxes/inbox'
import type { Measurement } from '../measurement'
import { together } from '../together'

const contestants: Record<string, () => Promise<{ ways: Record<string, Way> }>> = {
  segstore: () => import('../inboxes/segstore'),
  zero: () => import('../inboxes/zero'),
  tinybase: () => import('../inboxes/tinybase'),
  tanstack: () => import('../inboxes/tanstack'),
}

/** Each interface has the fastest peer that offers it. */
const INTERFACES = [
  { id: 'subscribe', title: '`subscribe`', peer: 'zero', hasView: true },
  { id: 'changes', title: '`changes()`', peer: 'zero', hasView: true },
  { id: 'react', title: '`useLive`', peer: 'zero', hasView: true },
  { id: 'history', title: 'History', peer: 'tinybase', hasView: false },
  { id: 'storage', title: 'Storage', peer: 'tinybase', hasView: false },
  { id: 'sync', title: 'Sync', peer: 'tanstack', hasView: false },
]

const SMALL = 1000
const LARGE = 100_000
/** TinyBase takes minutes to store and reopen `LARGE` tickets. */
const LARGE_STORED = 20_000

export const interfaces = INTERFACES.flatMap(({ id, title, peer, hasView }) =>
  [SMALL, id === 'storage' ? LARGE_STORED : LARGE].flatMap((size) => {
    const pick = together(`interfaces.${id}-${size / 1000}k`, async (name, context) => {
      const { measure } = await import('../inboxes/measure')
      const { ways } = await contestants[name]()
      return measure(ways[id], (size * context.rows) / LARGE, hasView, context)
    })
    return (['load', 'edit'] as const).map((figure): Measurement => ({
      id: `interfaces.${id}-${figure}-${size / 1000}k`,
      title: `${title}: ${figure === 'load' ? 'load' : 'edit one of'} ${size.toLocaleString('en')} tickets`,
      unit: 'ms',
      targets: [{ peers: [peer], timesAtMost: 3 }],
      contestants: ['segstore', peer],
      ...pick(figure),
    }))
  }),
)
