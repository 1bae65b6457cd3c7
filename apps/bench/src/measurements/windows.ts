import type { Context, Measurement } from '../measurement'
import { windows as contestants } from '../windows'
import { timeEdit, type Edits } from '../windows/edits'
import { timeComment, timeLoad } from '../windows/issues'
import type { Windows } from '../windows/window'

type Time = (contestant: Windows, context: Context) => Promise<number>

const measurement = (id: string, title: string, timesFaster: number, time: Time): Measurement => ({
  id: `windows.${id}`,
  title,
  unit: 'ms',
  targets: [{ peers: ['zero'], timesFaster }],
  contestants: Object.keys(contestants),
  turns: 3,
  run: async (name, context) => time(await contestants[name](), context),
})

const onNode24 = (m: Measurement): Measurement => ({
  ...m,
  title: `${m.title} (Node 24)`,
  node24: true,
})

const edit =
  (edits: Edits): Time =>
  (contestant, context) =>
    timeEdit(contestant, edits, context)
const comment =
  (on: 'shown' | 'any'): Time =>
  (contestant, context) =>
    timeComment(contestant, on, context)

const LISTS = [
  ['worst', 'the 50 longest delays'],
  ['board', 'the newest 50 late'],
] as const

export const windows: Measurement[] = [
  ...LISTS.map(([list, title]) =>
    measurement(`upsert-${list}`, `\`upsert\`, under ${title}`, 2, edit({ list, write: 'upsert' })),
  ),
  ...LISTS.map(([list, title]) =>
    measurement(
      `update-${list}`,
      `\`updateByKey\`, under ${title}`,
      1.5,
      edit({ list, write: 'updateByKey' }),
    ),
  ),
  ...[
    measurement(
      'entering',
      'Every edit enters the sorted window',
      1.2,
      edit({ list: 'worst', write: 'upsert', entering: true }),
    ),
    measurement('comment-shown', 'A new comment on a shown issue', 1.2, comment('shown')),
    measurement('comment-any', 'A new comment on any issue', 1.2, comment('any')),
    measurement('load', 'Loading the issues and comments', 1, timeLoad),
  ].map(onNode24),
]
