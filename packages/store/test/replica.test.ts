import { batch } from '@segstore/live'
import { describe, expect, it } from 'vitest'
import { collection, coreOf, createHistory, createStore, value } from '../src'
import { diffOfChange, Mirror, Port, rebaseUnconfirmed, RowTable } from '../src'

const todos = (...ids) => ids.map((id) => ({ id, title: id, done: false }))

function setUp() {
  const store = createStore({
    todos: collection({ items: todos('a', 'b', 'c') }).keyedBy(({ id }) => id),
    filter: value('all'),
  })
  const core = coreOf('test', store)
  const connect = (members = {}) => {
    const heard = []
    const hear = (changes, { source }) => heard.push({ changes, source })
    const replica = { partNames: new Set(['todos']), hear, ...members }
    const port = new Port(core, replica)
    port.open('connect')
    return { replica, port, heard }
  }
  return { store, core, connect }
}

describe('a port', () => {
  it("tells a replica of its own parts' changes by row, until it is closed", () => {
    const { store, connect } = setUp()
    const { port, heard } = connect()
    store.filter.set('done')
    store.update(() => {
      store.todos.removeByKey('a')
      store.todos.updateByKey('b', (todo) => void (todo.done = true))
      store.todos.pushAll(todos('d', 'e'))
      store.filter.set('all')
    })
    port.close()
    store.todos.pop()

    expect(heard.map(({ changes }) => changes.length)).toEqual([1])
    const diff = diffOfChange(heard[0].changes[0])
    expect([...diff.placements()]).toEqual([
      { op: 'remove', part: 'todos', refs: ['a'] },
      { op: 'insert', part: 'todos', place: 'end', refs: ['d', 'e'], values: todos('d', 'e') },
    ])
    expect(diff.edits()).toEqual([['b', todos('b')[0], { id: 'b', title: 'b', done: true }]])
  })

  it("tells other replicas of a replica's commit, but neither itself nor history", () => {
    const { store, connect } = setUp()
    const history = createHistory(store)
    const [mine, other] = [connect(), connect()]
    mine.port.apply('test', 'server', () => store.todos.pop())
    expect(mine.heard).toEqual([])
    expect(other.heard[0].source).toBe(mine.replica)
    expect(history.undo()).toBe(false)
  })

  it("tells it of a subscriber's answer to its commit, even under the same origin", () => {
    const { store, connect } = setUp()
    const { port, heard } = connect()
    const answer = () => store.update(() => store.todos.removeByKey('a'), { origin: 'server' })
    store.commits.subscribe(({ version }) => version === 1 && answer())
    port.apply('test', 'server', () => store.todos.pop())
    expect(heard.map(({ source }) => source)).toEqual([undefined])
  })

  it('lets each of several replicas refuse a commit', () => {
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
})

describe('rebaseUnconfirmed', () => {
  class KeyedMirror extends Mirror<RowTable> {
    tableOf(items) {
      const table = new RowTable()
      table.apply({
        op: 'insert',
        part: '',
        place: 'end',
        refs: items.map(this.newRef),
        values: items,
      })
      table.confirm()
      return table
    }
    newRef = ({ id }) => id
    itemOf = ({ item }) => item
    knownIn = (table) => (ref) => table.has(ref)
  }

  function withUnconfirmed() {
    const { store, core, connect } = setUp()
    const { port } = connect()
    const mirror = new KeyedMirror(core.parts.get('todos'), 'test')
    store.todos.updateByKey('a', (todo) => void (todo.done = true))
    store.todos.updateByKey('b', (todo) => void (todo.done = true))
    store.todos.pushAll(todos('mine'))
    mirror.capture()
    const { table } = mirror
    const receive = (commit = (write) => port.apply('test', 'server', write)) =>
      batch(() =>
        rebaseUnconfirmed({
          tables: new Map([['todos', table]]),
          parts: ['todos'],
          steps: new Map([[mirror, [table.confirmed, table.version]]]),
          receive() {
            const values = [{ id: 'a', title: 'Renamed', done: false }, ...todos('theirs')]
            table.apply({ op: 'insert', part: '', place: 'end', refs: ['a', 'theirs'], values })
            table.apply({ op: 'remove', part: '', refs: ['b'] })
          },
          commit,
        }),
      )
    return { store, table, receive }
  }

  it('shows the new confirmed state with the unconfirmed changes on top, by row and field', () => {
    const { store, table, receive } = withUnconfirmed()
    receive()
    const renamed = { id: 'a', title: 'Renamed', done: true }
    expect(store.toJSON().todos).toEqual([renamed, ...todos('c', 'theirs', 'mine')])
    const confirmed = table.confirmed.toArray().map(({ item }) => item)
    expect(confirmed).toEqual([{ ...renamed, done: false }, ...todos('c', 'theirs')])
  })

  it('leaves the table as it was if the commit is refused', () => {
    const { table, receive } = withUnconfirmed()
    const { confirmed, version } = table
    const refuse = () => {
      throw new Error('refused')
    }
    expect(() => receive(refuse)).toThrow('refused')
    expect(table.confirmed).toBe(confirmed)
    expect(table.version.toArray()).toEqual(version.toArray())
  })
})
