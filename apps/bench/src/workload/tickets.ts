import { z } from 'zod'
import { seededRandom } from './random'

const STATUSES = ['open', 'waiting', 'solved', 'closed'] as const
const CUSTOM_FIELDS = Array.from({ length: 30 }, (_, i) => `field${i}` as const)

/** A support ticket has 40 fields, and four of them hold objects or arrays. */
export const Ticket = z.object({
  id: z.uuid(),
  subject: z.string().min(1),
  status: z.enum(STATUSES),
  score: z.number(),
  createdAt: z.iso.datetime(),
  assignee: z.string().nullable(),
  sla: z.object({ dueAt: z.number(), isPaused: z.boolean() }),
  customer: z.object({
    name: z.string(),
    address: z.object({ city: z.string(), zip: z.string() }),
  }),
  tags: z.array(z.string()),
  checklist: z.array(z.object({ text: z.string(), isDone: z.boolean() })),
  ...(Object.fromEntries(
    CUSTOM_FIELDS.map((name, i) => [name, i % 2 ? z.string() : z.number()]),
  ) as object),
})
export type Ticket = z.infer<typeof Ticket>

/** The same tickets in every process. They come from `JSON.parse`, as a server's rows do. */
export function tickets(count: number): Ticket[] {
  const random = seededRandom()
  const hex = (digits: number) =>
    random(16 ** digits)
      .toString(16)
      .padStart(digits, '0')
  function jsonOf(index: number): string {
    const usual = JSON.stringify({
      id: `${hex(4)}${hex(4)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(6)}${hex(6)}`,
      subject: `Order ${random(1e6)} has not arrived`,
      status: STATUSES[random(STATUSES.length)],
      score: random(1e9),
      createdAt: new Date(1.7e12 + index * 60_000).toISOString(),
      assignee: random(3) ? `agent-${random(40)}` : null,
      sla: { dueAt: random(1e9), isPaused: false },
      customer: { name: `Customer ${random(count)}`, address: { city: hex(2), zip: hex(5) } },
      tags: Array.from({ length: random(4) }, () => `tag-${random(50)}`),
      checklist: Array.from({ length: random(3) }, (_, i) => ({ text: `Step ${i}`, isDone: !i })),
    } satisfies Ticket)
    const custom = CUSTOM_FIELDS.map((name, i) =>
      i % 2 ? `"${name}":"v${random(100)}"` : `"${name}":${random(1000)}`,
    )
    return `${usual.slice(0, -1)},${custom.join()}}`
  }
  return Array.from({ length: count }, (_, index) => JSON.parse(jsonOf(index)) as Ticket)
}

/** An edit sets one field of the row and one of a nested object, both to `score`. */
export function rescore(ticket: Ticket, score: number): void {
  ticket.score = score
  ticket.sla.dueAt = score
}

/** The row after `rescore`, for a contestant that replaces whole rows. */
export const rescored = (ticket: Ticket, score: number): Ticket => ({
  ...ticket,
  score,
  sla: { ...ticket.sla, dueAt: score },
})
