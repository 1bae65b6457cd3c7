import { collection, createStore, value } from 'segstore'

export { codeOf, counting, idsOf, itemsOf } from '../../../live/test/watch'

const keyed = (length, make) =>
  collection({ items: Array.from({ length }, (_, id) => ({ id, ...make(id) })) }).keyedBy(
    (r) => r.id,
  )

/** Issue `id` is in team `id % teams`, and the issues are a binary tree under issue 0. */
export function tracker(issues = 4, teams = 2) {
  const store = createStore({
    issues: keyed(issues, (id) => ({ teamId: id % teams, parentId: id ? (id - 1) >> 1 : null })),
    teams: keyed(teams, (id) => ({ name: `T${id}` })),
    links: collection(),
    n: value(0),
  })
  const childrenOf = store.issues.indexedBy((i) => i.parentId)
  const withTeam = (issue) => ({ team: store.teams.byKey(issue.teamId) })
  const rename = (id, name) => store.teams.updateByKey(id, (team) => void (team.name = name))
  return { ...store, store, childrenOf, withTeam, rename }
}
