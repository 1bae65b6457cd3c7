import fc from 'fast-check'
import { Refusal, temporaryKey } from 'segstore/sync'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { expectLinear } from '../../store/test/calls'
import { issue, settled, setUp } from './setup'

const NO = new Refusal('no')

it.each(['edit', 'removal', 'group', 'undo'])(
  'takes back in linear time one %s whose rows are all refused, one by one',
  (kind) =>
    expectLinear(async (count) => {
      let refuses = kind !== 'undo'
      const { store, history, remote, retitle, refusals } = setUp({
        issues: Array.from({ length: count }, (_, id) => issue(id)),
        save: undefined,
        saveEach: () => (refuses ? NO : undefined),
      })
      const flush = () => remote.flush().catch(() => {})
      let expected = store.toJSON()
      if (kind === 'removal') store.issues.removeAll()
      else if (kind !== 'group') store.issues.updateEach((it) => void (it.title = 'new'))
      else for (let id = 0; id < count; id++) retitle(id, 'new', { group: 'all' })
      await flush()
      if (kind === 'undo') {
        refuses = true
        expected = store.toJSON()
        history.undo()
        await flush()
      }
      expect([refusals.length, store.toJSON()]).toEqual([count, expected])
      expect([history.canUndo.get(), history.canRedo.get()]).toEqual([kind === 'undo', false])
    }),
)

describe.each(['save', 'saveEach'])('with %s and a server that trims titles', (way) => {
  /** `answer` ends the save that is under way, and `drain` ends all. */
  function app() {
    const sent = []
    const waiting = []
    const saveEach = ({ item }) => {
      sent.push(item?.title)
      const row = item && { ...item, id: item.id < 0 ? 42 : item.id, title: item.title.trim() }
      return new Promise((resolve) => waiting.push(() => resolve(row)))
    }
    const save = (changes) => Promise.all(changes.map(saveEach))
    const it = setUp({
      issues: [issue(1, 'old')],
      ...(way === 'save' ? { save } : { save: undefined, saveEach }),
    })
    const answer = async () => {
      await settled()
      for (const end of waiting.splice(0)) end()
      await settled()
    }
    const drain = async () => {
      while (it.remote.status.get().pending) await answer()
    }
    /** The title of the last row after each undo or redo, before the server has answered that. */
    const travel = async (...directions) => {
      const seen = []
      for (const direction of directions) {
        it.history[direction]()
        seen.push(it.titles().at(-1))
        await drain()
      }
      return seen
    }
    return { ...it, sent, answer, drain, travel }
  }

  it('undoes an edit, and redoes it as it was saved', async () => {
    const { retitle, drain, travel, sent } = app()
    retitle(1, ' a ')
    await drain()
    expect(await travel('undo', 'redo', 'undo')).toEqual(['old', 'a', 'old'])
    expect(sent).toEqual([' a ', 'old', 'a', 'old'])
  })

  it('undoes edits that waited behind one another', async () => {
    const { retitle, drain, travel } = app()
    for (const title of [' a ', ' b ', 'c']) retitle(1, title)
    await drain()
    expect(await travel('undo', 'undo', 'undo', 'redo')).toEqual(['b', 'a', 'old', 'a'])
  })

  it('undoes a group of keystrokes', async () => {
    const { retitle, drain, travel } = app()
    for (const title of [' ', ' a', ' a ']) retitle(1, title, { group: 'typing' })
    await drain()
    expect(await travel('undo', 'redo')).toEqual(['old', 'a'])
  })

  it('undoes and redoes an edit of a new row', async () => {
    const { store, retitle, drain, travel } = app()
    const key = temporaryKey()
    store.issues.push(issue(key, ' a '))
    retitle(key, ' b ')
    await drain()
    expect(await travel('undo', 'redo')).toEqual(['a', 'b'])
  })

  it('undoes an edit that was first sent by a redo', async () => {
    const { history, retitle, drain, travel, sent } = app()
    retitle(1, ' a ')
    history.undo()
    await settled()
    await travel('redo')
    await drain()
    expect([await travel('undo'), sent]).toEqual([['old'], [' a ', 'old']])
  })

  it.each(['edit', 'removal'])(
    'sends nothing of a later %s that is undone in time',
    async (kind) => {
      const { store, history, retitle, answer, drain, travel, titles, sent } = app()
      retitle(1, ' a ')
      store.update(() => store.issues.splice(0, 0, [issue(2, 'between')]), { history: false })
      if (kind === 'edit') retitle(1, 'b')
      else store.issues.removeByKey(1)
      await answer()
      history.undo()
      await drain()
      expect([titles(), sent]).toEqual([
        ['between', 'a'],
        [' a ', 'between'],
      ])
      expect(await travel('undo')).toEqual(['old'])
    },
  )

  it('redoes and undoes an edit that was first undone on its way', async () => {
    const { history, retitle, drain, travel, titles } = app()
    retitle(1, ' a ')
    await settled()
    history.undo()
    await drain()
    expect(titles()).toEqual(['old'])
    await travel('redo')
    expect([titles(), await travel('undo')]).toEqual([['a'], ['old']])
  })

  it('can undo its way back to the start, however edits, undos and answers are mixed', async () => {
    const turn = fc.constantFrom('edit', 'edit', 'undo', 'redo', 'send', 'answer', 'answer')
    const turns = fc.array(turn, { maxLength: 14, size: 'max' })
    const property = fc.asyncProperty(turns, async (turns) => {
      const { history, remote, retitle, answer, drain, travel, titles } = app()
      const moves = { ...history, send: settled, answer }
      for (const [n, turn] of turns.entries()) {
        if (turn === 'edit') retitle(1, ` ${n} `)
        else if (turn in history) moves[turn]()
        else await moves[turn]()
      }
      await drain()
      while (history.canUndo.get()) await travel('undo')
      expect(titles()).toEqual(['old'])
      remote.close()
    })
    await fc.assert(property, seeded(100))
  })

  it.each(['before', 'after'])(
    "leaves someone else's write that comes %s the answer",
    async (when) => {
      const { store, remote, retitle, drain, travel, titles } = app()
      retitle(1, ' a ')
      await (when === 'before' ? settled() : drain())
      remote.receive(() => store.issues.upsert(issue(1, 'theirs')))
      await drain()
      expect([titles(), await travel('undo')]).toEqual([['theirs'], ['theirs']])
    },
  )
})
