import 'fake-indexeddb/auto'
import { persist } from 'segstore/persist'
import { expect, it } from 'vitest'
import * as Y from 'yjs'
import { install } from '../../persist/test/raw'
import fixture from './fixtures/format-1.json'
import { fixtureState } from './fixtures/state'
import stored from './fixtures/stored-1.json'
import { meet, peerOf, storeOf } from './peers'

function fixturePeer() {
  const doc = new Y.Doc()
  Y.applyUpdate(doc, Buffer.from(fixture.update, 'base64'))
  return peerOf(storeOf(), doc)
}

it('opens the document of format 1', () => {
  const { store, errors } = fixturePeer()
  expect([store.toJSON(), errors]).toStrictEqual([fixtureState(), []])
})

it('opens a document that another program wrote by the documented layout', () => {
  const doc = new Y.Doc()
  for (const [map, entries] of Object.entries(fixture.maps))
    for (const [name, entry] of Object.entries(entries)) doc.getMap(map).set(name, entry)
  expect(peerOf(storeOf(), doc).store.toJSON()).toStrictEqual(fixtureState())
})

it('opens a stored document of format 1, and shares the edits that are noted beside it', async () => {
  await install('fixture', stored)
  const [tab, remote] = [peerOf(), fixturePeer()]
  const saved = persist(tab.store, { name: 'fixture' })
  await saved.ready
  meet(tab, remote)
  await saved.close()
  const { todos, prefs } = fixtureState()
  const state = { todos: [{ ...todos[3], done: true }, ...todos.slice(0, 3)], prefs }
  expect([tab.store.toJSON(), remote.store.toJSON()]).toStrictEqual([state, state])
})
