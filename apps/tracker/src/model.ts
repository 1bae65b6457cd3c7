// What the page and the server agree on.
import { z } from 'zod'

export const Status = z.enum(['backlog', 'todo', 'doing', 'done'])
export const Team = z.object({ id: z.string(), name: z.string() })
export const Label = z.object({ id: z.string(), name: z.string(), hue: z.number() })

export const Issue = z.object({
  id: z.int(),
  /** The server raises it on every write. It is 0 until the server has seen the row. */
  version: z.int(),
  title: z.string(),
  status: Status,
  teamId: z.string(),
  parentId: z.int().nullable(),
  labelIds: z.array(z.string()),
  /** The server counts them, as the page holds only some comments. */
  commentCount: z.int().default(0),
})

export const Comment = z.object({
  id: z.int(),
  version: z.int(),
  issueId: z.int(),
  text: z.string(),
  writtenAt: z.iso.datetime(),
})

export const MAX_TITLE = 200
export const MAX_COMMENT = 5000

/** A title has a space in the place of each line break. */
export const oneLine = (text: string): string => text.replace(/\r\n|[\r\n\u2028\u2029]/g, ' ')

export type Status = z.infer<typeof Status>
export type Team = z.infer<typeof Team>
export type Label = z.infer<typeof Label>
export type Issue = z.infer<typeof Issue>
export type Comment = z.infer<typeof Comment>

/** The answer to `GET /api/rows`. Issues come in the order of the board. */
export type Rows = { teams: Team[]; labels: Label[]; issues: Issue[] }

/**
 * What a change did to a row, which is `null` if it is gone. An issue that was added or moved has
 * `after`: the id of the issue before it, or `null` at the top.
 */
export type Outcome =
  | { part: 'issues'; id: number; row: Issue | null; after?: number | null }
  | { part: 'comments'; id: number; row: Comment | null }

/** A message of `GET /api/events`. */
export type Push = { commitId: string; outcomes: Outcome[] }
