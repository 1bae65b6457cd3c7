import { temporaryKey } from 'segstore/sync'
import { LISTS } from './plain'

/** Few values, so that a field often goes back to one that it had. */
export const drawFields = (random) =>
  random.of([{ title: random.of([...'abcde']) }, { votes: random.below(3) }])

/** Draws one thing that a user does, and gives its description, its options and the function that does it. */
export function drawEdit({ page, model, server, random }) {
  const { store, history, state } = page
  const part = random.of(['issues', ...LISTS])
  const list = store[part]
  const rows = state[part]
  const note = `note on ${random.name()}`
  const fields = random.below(3) ? drawFields(random) : { note }
  const assign = (row) => void Object.assign(row, fields)
  // A key may live on in a closure after the server has replaced it.
  const anyName = (key) =>
    random.of([key, [...model.aliases].find(([, real]) => real === key)?.[0] ?? key])
  const key = anyName(random.of([rows.at(-1), random.of(rows)])?.id)
  const issueId = anyName(random.of([state.issues.at(-1), random.of(state.issues)])?.id) ?? null
  const place = () => random.below(rows.length)
  const newRow = (part, rest) => {
    const id = random.below(4) ? temporaryKey() : server.newKey(part)
    return {
      id,
      name: random.name(),
      title: 'a',
      votes: 0,
      note: null,
      ...(server.versioned && { version: 0 }),
      ...rest,
    }
  }
  const reference = part === 'comments' ? { issueId } : {}
  const editThrough = (view) =>
    view.get().size && view.updateAt(random.below(view.get().size), assign)

  const always = {
    push: () => list.push(newRow(part, reference)),
    insert: () => list.insertAt(place(), newRow(part, reference)),
    'add an issue with a comment': () => {
      const issue = newRow('issues')
      store.issues.push(issue)
      store.comments.push(newRow('comments', { issueId: issue.id }))
    },
    'edit through a filter': () => editThrough(page.popular),
    'edit through a sort': () => editThrough(page.sorted),
    'edit the settings': () => store.settings.update(assign),
    'pin an issue': () => store.settings.update((it) => void (it.issueId = issueId)),
    'add an issue and pin it': () => {
      const issue = newRow('issues')
      store.issues.push(issue)
      store.settings.update((it) => void (it.issueId = issue.id))
    },
    select: () => store.selected.set(issueId),
  }
  const onRows = {
    edit: () => list.updateByKey(key, assign),
    'edit again': () => list.updateByKey(key, assign),
    'edit all': () => rows.slice(-3).forEach(({ id }) => list.updateByKey(id, assign)),
    remove: () => list.removeByKey(key),
    'remove again': () => list.removeByKey(key),
    move: () => list.move(place(), place()),
    'edit and move': () => {
      list.updateByKey(key, assign)
      list.move(place(), place())
    },
    rekey: () => list.rekey(key, { ...list.byKey(key).get(), id: server.newKey(part) }),
  }
  if (!random.below(4)) {
    const name = random.of(['undo', 'undo', 'redo'])
    return { name, run: () => history[name]() }
  }
  const [name, write] = random.of(Object.entries({ ...always, ...(rows.length && onRows) }))
  const options = random.of([
    {},
    {},
    {},
    {},
    { group: 'typing' },
    { group: 'typing' },
    { history: false },
  ])
  return { name, options, note, run: () => store.update(() => void write(), options) }
}
