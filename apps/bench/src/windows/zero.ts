import {
  createBuilder,
  createSchema,
  json,
  number,
  relationships,
  string,
  table,
} from '@rocicorp/zero'
import { LATE, TOP } from '../workload/screen'
import type { Windows } from './window'
import { changes, materialize } from './zero-engine'

const { makeSourceChangeAdd, makeSourceChangeEdit, makeSourceChangeRemove } = changes

const flights = table('flights')
  .columns({
    id: number(),
    date: number(),
    delay: number(),
    distance: number(),
    origin: string(),
    destination: string(),
  })
  .primaryKey('id')
const teams = table('teams').columns({ id: number(), name: string() }).primaryKey('id')
const issues = table('issues')
  .columns({
    id: number(),
    title: string(),
    status: string(),
    priority: number(),
    createdAt: number(),
    teamId: number(),
    labelIds: json<number[]>(),
  })
  .primaryKey('id')
const comments = table('comments')
  .columns({ id: number(), issueId: number(), authorId: number(), at: number(), body: string() })
  .primaryKey('id')

const schema = createSchema({
  tables: [flights, teams, issues, comments],
  relationships: [
    relationships(issues, ({ one, many }) => ({
      team: one({ sourceField: ['teamId'], destField: ['id'], destSchema: teams }),
      comments: many({ sourceField: ['id'], destField: ['issueId'], destSchema: comments }),
    })),
  ],
})
const zql = createBuilder(schema)

export const openFlights: Windows['openFlights'] = (flights, list, screen) => {
  const ordered =
    list === 'worst'
      ? zql.flights.orderBy('delay', 'desc')
      : zql.flights.where('delay', '>', LATE).orderBy('id', 'desc')
  const push = materialize(schema, { flights }, ordered.limit(TOP), (rows) =>
    screen[list].show(rows),
  )
  return { upsert: (row, old) => push('flights', makeSourceChangeEdit(row, old)) }
}

export const openIssues: Windows['openIssues'] = ({ teams, issues, comments }, show) => {
  const query = zql.issues.related('team').related('comments').limit(TOP)
  const push = materialize(schema, { teams, issues, comments }, query, show)
  return {
    addComment: (comment) => push('comments', makeSourceChangeAdd(comment)),
    removeComment: (comment) => push('comments', makeSourceChangeRemove(comment)),
  }
}
