import { describe, expect, it } from 'vitest'
import { collection, diffOfChange, linkTo, createHistory, createStore, value } from '../src'

const todos = (...ids) => ids.map((id) => ({ id, title: id, done: false }))

function setUp() {
  const store = createStore({
    todos: collection({ items: todos('a', 'b', 'c') }).keyedBy(({ id }) => id),
    filter: value('all'),
  })
  const link = linkTo('test', store)
  const connect = (members = {}) => {
    const heard = []
    const onCommit = ({ changes, source }) => heard.push({ changes, source })
    const addon = { role: 'tool', partNames: new Set(['todos']), onCommit, ...members }
    link.attach(addon, 'connect')
    const apply = (write) => link.apply(addon, 'test', { origin: 'server' }, write)
    return { addon, apply, heard }
  }
  return { store, link, connect }
}

describe('a link', () => {
  it("tells an add-on of its own parts' changes by row, until it is detached", () => {
    const { store, link, connect } = setUp()
    const { addon, heard } = connect()
    store.filter.set('done')
    store.update(() => {
      store.todos.removeByKey('a')
      store.todos.updateByKey('b', (todo) => void (todo.done = true))
      store.todos.pushAll(todos('d', 'e'))
      store.filter.set('all')
    })
    link.detach(addon)
    store.todos.pop()

    expect(heard.map(({ changes }) => changes.length)).toEqual([1])
    const diff = diffOfChange(heard[0].changes[0])
    expect([...diff.placements()]).toEqual([
      { op: 'remove', part: 'todos', refs: ['a'] },
      { op: 'insert', part: 'todos', place: 'end', refs: ['d', 'e'], values: todos('d', 'e') },
    ])
    expect(diff.edits()).toEqual([['b', todos('b')[0], { id: 'b', title: 'b', done: true }]])
  })

  it("tells other add-ons of an add-on's commit, but neither itself nor history", () => {
    const { store, connect } = setUp()
    const history = createHistory(store)
    const [mine, other] = [connect(), connect()]
    mine.apply(() => store.todos.pop())
    expect(mine.heard).toEqual([])
    expect(other.heard[0].source).toBe(mine.addon)
    expect(history.undo()).toBe(false)
  })

  it("tells it of a subscriber's answer to its commit, even under the same origin", () => {
    const { store, connect } = setUp()
    const { apply, heard } = connect()
    const answer = () => store.update(() => store.todos.removeByKey('a'), { origin: 'server' })
    store.commits.subscribe(({ version }) => version === 1 && answer())
    apply(() => store.todos.pop())
    expect(heard.map(({ source }) => source)).toEqual([undefined])
  })

  it('lets each of several add-ons refuse a commit', () => {
    const { store, connect } = setUp()
    const refusing = (size) => ({
      check([{ after }]) {
        if (after.size === size) throw new Error(`not ${size}`)
      },
    })
    const { heard } = connect(refusing(2))
    connect(refusing(4))
    expect(() => store.todos.pop()).toThrow('not 2')
    expect(() => store.todos.pushAll(todos('d'))).toThrow('not 4')
    expect([store.toJSON().todos, heard]).toEqual([todos('a', 'b', 'c'), []])
  })

  it('attaches nothing if another add-on refuses to meet it', () => {
    const { link, connect } = setUp()
    const { addon } = connect({ onAddon: (_, operation) => expect.fail(`${operation}: no`) })
    expect(() => connect()).toThrow('connect: no')
    expect(link.addons).toEqual([addon])
  })

  it('has parts start over in one commit, which undo cannot get behind', () => {
    const { store, link, connect } = setUp()
    const history = createHistory(store)
    const [part, filter] = link.parts.values()
    store.todos.pushAll(todos('secret', 'gone'))
    store.todos.removeByKey('gone')
    store.filter.set('done')
    const { heard } = connect()
    link.startOver({}, 'test', { origin: 'storage' }, [part, filter])
    expect(store.toJSON()).toEqual({ todos: todos('a', 'b', 'c'), filter: 'all' })
    expect([heard.length, part.generation, part.written, history.undo()]).toEqual([
      1,
      1,
      false,
      false,
    ])
  })
})
