// What a client may send. Whatever is not named here is dropped.
import { z } from 'zod'
import { Comment, Issue, MAX_COMMENT, MAX_TITLE, oneLine } from '../src/model.ts'

/** A commit that can never be saved. The user reads the message. */
export class Refused extends Error {}

const row = { part: z.enum(['issues', 'comments']), key: z.int() }
const item = z.record(z.string(), z.unknown())
const after = z.int().optional()
const previous = Issue.pick({ labelIds: true }).partial().optional()

const Change = z.discriminatedUnion('type', [
  z.object({ ...row, type: z.literal('insert'), item, after }),
  z.object({ ...row, type: z.literal('update'), item, previous, fields: z.array(z.string()) }),
  z.object({ ...row, type: z.literal('move'), part: z.literal('issues'), after }),
  z.object({ ...row, type: z.literal('remove') }),
])

/** The body of `POST /api/commits`. */
export const Commit = z.object({
  id: z.string().regex(/^[ -~]{1,200}$/),
  changes: z.array(Change),
})

export type Change = z.infer<typeof Change>
export type Commit = z.infer<typeof Commit>

const text = (max: number, ifEmpty: string) => z.string().max(max).regex(/\S/, ifEmpty)

/** The fields that a client may write. Ids, versions and counts are the server's. */
export const WRITABLE = {
  issues: Issue.omit({ id: true, version: true, commentCount: true }).extend({
    title: text(MAX_TITLE, 'An issue needs a title.').overwrite(oneLine),
  }),
  comments: Comment.omit({ id: true, version: true }).extend({
    text: text(MAX_COMMENT, 'A comment needs some text.'),
    writtenAt: Comment.shape.writtenAt.transform((date) => new Date(date).toISOString()),
  }),
}
