import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { createApi } from '../server/api.ts'
import { openDatabase } from '../server/database.ts'
import { Comment, Issue, type Rows } from '../src/model.ts'

const folder = await mkdtemp(join(tmpdir(), 'tracker-'))
let db = await openDatabase(folder)
let api = createApi(db)
afterAll(() => db.close().finally(() => rm(folder, { recursive: true })))

const TEMPORARY = -(2 ** 49)
const issue = { title: 'New', status: 'todo', teamId: 'web', parentId: null, labelIds: [] }
const comment = { text: 'Hello', writtenAt: '2025-06-01T10:00:00.000Z' }

const insert = (key: number, item: object = {}, after?: number) => ({
  type: 'insert',
  part: 'issues',
  key,
  item: { ...issue, ...item },
  after,
})
const insertComment = (key: number, issueId: number, writtenAt = comment.writtenAt) => ({
  type: 'insert',
  part: 'comments',
  key,
  item: { ...comment, issueId, writtenAt },
})
const update = (key: number, item: object, fields = Object.keys(item)) => ({
  type: 'update',
  part: 'issues',
  key,
  item,
  fields,
})
const move = (key: number, after?: number) => ({ type: 'move', part: 'issues', key, after })
const remove = (key: number) => ({ type: 'remove', part: 'issues', key })

async function post(body: string, type = 'application/json') {
  const headers = { 'content-type': type }
  const response = await api.request('/api/commits', { method: 'POST', headers, body })
  return { status: response.status, body: await (response.ok ? response.json() : response.text()) }
}
const commit = (changes: object[], id: string = crypto.randomUUID()) =>
  post(JSON.stringify({ id, changes }))
const create = async (item = {}) => (await commit([insert(TEMPORARY, item)])).body[0] as Issue
const load = async () => (await (await api.request('/api/rows')).json()) as Rows
const commentsOn = (id: number | string) => api.request(`/api/issues/${id}/comments`)
const titled = async (title: string) =>
  (await db.sql`select id from issues where title = ${title}`).rows

test('a new database has 20,000 issues with labels, comments and sub-issues, as the page expects them', async () => {
  const { issues, ...others } = await load()
  expect(Object.keys(others)).toEqual(['teams', 'labels'])
  expect(Issue.array().parse(issues)).toHaveLength(20_000)
  expect(issues.reduce((sum, i) => sum + i.commentCount, 0)).toBe(10_000)
  const { id, commentCount } = issues.find((i) => i.commentCount > 2)!
  const comments = Comment.array().parse(await (await commentsOn(id)).json())
  expect(comments.map((it) => it.issueId)).toEqual(Array(commentCount).fill(id))
  expect(issues.filter((i) => i.parentId !== null)).toHaveLength(6000)
  expect(new Set(issues.flatMap((i) => i.labelIds)).size).toBe(5)
})

test('temporary keys get ids, even where they are used before their row', async () => {
  const { body } = await commit([
    insertComment(TEMPORARY - 2, TEMPORARY),
    insert(TEMPORARY - 1, { parentId: TEMPORARY }),
    insert(TEMPORARY),
  ])
  const [reply, child, parent] = body
  expect(Math.min(reply.id, child.id, parent.id)).toBeGreaterThan(0)
  expect(reply).toMatchObject({ ...comment, issueId: parent.id })
  expect(child.parentId).toBe(parent.id)
})

test('an update writes only its fields, never the id, version or count, and raises the version', async () => {
  const { id, version } = await create()
  const item = { id: 1, version: 0, commentCount: 9, title: '', status: 'done' }
  const [row] = (await commit([update(id, item, ['status', 'id', 'version', 'commentCount'])])).body
  expect(row).toEqual({ ...issue, id, status: 'done', commentCount: 0, version: version + 1 })
})

test('a removed row comes back with its id, unless that is taken or was never given', async () => {
  const row = await create()
  expect((await commit([remove(row.id)])).body).toEqual([null])
  const [back] = (await commit([insert(row.id, row)])).body
  expect(back).toEqual({ ...row, version: row.version + 1 })
  expect((await commit([insert(row.id, row)])).body[0].id).toBe(row.id + 1)
  expect((await commit([insert(999_999)])).body[0].id).toBe(row.id + 2)
})

test('an issue gets a new count and version when a comment comes, moves or goes', async () => {
  const [a, b] = [await create(), await create()]
  const counted = async () => (await load()).issues.slice(0, 2).reverse()
  const { body } = await commit([update(a.id, {}), insertComment(TEMPORARY, a.id)])
  expect(body).toMatchObject([{ id: a.id, commentCount: 1 }, comment])
  expect(await counted()).toEqual([body[0], b])

  await commit([{ ...update(body[1].id, { issueId: b.id }), part: 'comments' }])
  const moved = await counted()
  expect(moved.map((it) => it.commentCount)).toEqual([0, 1])
  expect(moved[0].version).toBeGreaterThan(body[0].version)

  expect((await commit([{ ...remove(body[1].id), part: 'comments' }])).body).toEqual([null])
  const [, last] = await counted()
  expect(last.commentCount).toBe(0)
  expect(last.version).toBeGreaterThan(moved[1].version)
})

test('a removed issue’s comments are hidden, and come back with it', async () => {
  const row = await create()
  const { body } = await commit([insertComment(TEMPORARY, row.id)])
  await commit([remove(row.id)])
  for (const id of [row.id, 'x', '9'.repeat(30)]) expect((await commentsOn(id)).status).toBe(404)
  expect((await commit([insert(row.id, row)])).body[0].commentCount).toBe(1)
  expect(await (await commentsOn(row.id)).json()).toEqual(body)
})

test('a database of the first release lets an issue with comments be removed', async () => {
  await db.exec(
    'alter table comments add foreign key ("issueId") references issues; drop table deleted',
  )
  await db.close()
  api = createApi((db = await openDatabase(folder)))
  const { id } = await create()
  await commit([insertComment(TEMPORARY, id)])
  expect(await commit([remove(id)])).toEqual({ status: 200, body: [null] })
})

test('issues keep their order, however often one gap is split', async () => {
  const [c, b, a] = [await create(), await create(), await create()].map((row) => row.id)
  await commit(Array.from({ length: 101 }, (_, i) => move(i % 2 ? b : c, a)))
  await commit([move(7), move(8, 1)])
  const ids = (await load()).issues.map((row) => row.id)
  expect([...ids.slice(0, 4), ...ids.slice(-2)]).toEqual([7, a, c, b, 1, 8])
})

test('an issue that is put behind a deleted one goes where that was', async () => {
  const [d, c, b, a] = [await create(), await create(), await create(), await create()]
  await commit([remove(b.id)])
  await commit([move(d.id, b.id)])
  expect((await load()).issues.slice(0, 3).map(({ id }) => id)).toEqual([a.id, d.id, c.id])
})

test('labels that were ticked and unticked on an older row leave the others alone', async () => {
  const previous = await create({ labelIds: ['bug', 'docs'] })
  const label = async (...labelIds: string[]) =>
    (await commit([{ ...update(previous.id, { labelIds }), previous }])).body[0].labelIds
  expect(await label('docs', 'speed')).toEqual(['docs', 'speed'])
  expect(await label('bug', 'docs', 'security')).toEqual(['docs', 'speed', 'security'])
  expect(await label('bug', 'speed')).toEqual(['speed', 'security'])
})

test('sub-issues move up to the nearest issue that is left, whether they come before a deletion or after', async () => {
  const top = await create()
  const middle = await create({ parentId: top.id })
  const parent = await create({ parentId: middle.id })
  const early = await create({ parentId: parent.id })
  const parentOf = async (id: number) =>
    (await db.sql<Issue>`select "parentId" from issues where id = ${id}`).rows[0].parentId
  await commit([remove(middle.id), remove(parent.id)])
  expect(await parentOf(early.id)).toBe(top.id)
  expect((await create({ parentId: parent.id })).parentId).toBe(top.id)

  await commit([insert(middle.id, middle)])
  expect((await create({ parentId: parent.id })).parentId).toBe(middle.id)
  // The page moves up the sub-issues that it knows, and one of those is gone.
  const answer = await commit([remove(top.id), update(parent.id, { parentId: null })])
  expect(answer).toEqual({ status: 200, body: [null, null] })
  expect(await parentOf(early.id)).toBe(null)
})

test('a title is one line', async () => {
  expect((await create({ title: 'a\r\nb\nc' })).title).toBe('a b c')
})

test.each([
  ['0020-02-03T04:05:06Z', '0020-02-03T04:05:06.000Z'],
  ['9999-12-31T23:59:59.9999999Z', '9999-12-31T23:59:59.999Z'],
])('a comment of %s keeps its date', async (given, writtenAt) => {
  const { id } = await create()
  expect((await commit([insertComment(TEMPORARY, id, given)])).body).toMatchObject([{ writtenAt }])
  expect(await (await commentsOn(id)).json()).toMatchObject([{ writtenAt }])
})

test.each([
  ['an empty title', update(5, { title: ' ' }), 'An issue needs a title.'],
  ['a NUL in a title', update(5, { title: 'a\0' }), 'cannot be stored'],
  ['an unknown status', update(5, { status: 'lost' }), 'status: '],
  ['an unknown label', update(5, { labelIds: ['lost'] }), 'no such label'],
  ['an unknown team', update(5, { teamId: 'lost' }), 'no such team'],
  ['a cycle', update(1, { parentId: 4 }), 'its own sub-issue'],
  ['an edit of a missing issue', update(888_888, { title: 'a' }), 'deleted'],
  ['a comment on a missing issue', insertComment(TEMPORARY, 888_888), '#888888 has been deleted'],
  ['a parent that never was', update(5, { parentId: 888_888 }), 'or parent issue'],
  ['the year 0', insertComment(TEMPORARY, 5, '0000-01-01T00:00:00Z'), 'cannot be stored'],
])('%s is refused, with all of its commit', async (name, change, reason) => {
  const answer = await commit([insert(TEMPORARY, { title: name }), change])
  expect(answer).toEqual({ status: 422, body: expect.stringContaining(reason) })
  expect(await titled(name)).toEqual([])
})

test('what is no commit is turned away', async () => {
  expect((await post('{')).status).toBe(400)
  expect((await commit([{ ...remove(1), part: 'teams' }])).status).toBe(400)
  expect((await commit([remove(1.5)])).status).toBe(400)
  expect((await post('{"id":"a","changes":[]}', 'text/plain')).status).toBe(415)
  expect((await post(' '.repeat(5_000_001))).status).toBe(413)
})

test('each saved commit is pushed once, and a refused one never', async () => {
  const stream = (await api.request('/api/events')).body!.pipeThrough(new TextDecoderStream())
  const [row] = (await commit([insert(TEMPORARY, {}, 9)], 'first')).body
  await commit([insert(TEMPORARY, {}, 9)], 'first')
  await commit([update(row.id, { title: '' })])
  await commit([remove(row.id)], 'last')

  let text = ''
  for await (const chunk of stream) if ((text += chunk).includes('"last"')) break
  expect(text.match(/{.*}/g)!.map((data) => JSON.parse(data))).toEqual([
    { commitId: 'first', outcomes: [{ part: 'issues', id: row.id, row, after: 9 }] },
    { commitId: 'last', outcomes: [{ part: 'issues', id: row.id, row: null }] },
  ])
})

test('a repeated commit gets the same answer and has no effect, even after a restart', async () => {
  const saving = [insert(TEMPORARY, { title: 'Once' })]
  const [saved, twin] = await Promise.all([commit(saving, 'saved'), commit(saving, 'saved')])
  expect(twin).toEqual(saved)
  const early = [update(saved.body[0].id + 1, { title: 'Too early' })]
  const refused = await commit(early, 'refused')
  expect(refused.status).toBe(422)
  expect((await create()).id).toBe(saved.body[0].id + 1)

  await db.close()
  api = createApi((db = await openDatabase(folder)))
  expect(await commit(saving, 'saved')).toEqual(saved)
  expect(await commit(early, 'refused')).toEqual(refused)
  expect(await titled('Once')).toHaveLength(1)
})
