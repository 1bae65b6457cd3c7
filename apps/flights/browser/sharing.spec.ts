import { expect } from '@playwright/test'
import { appendFileSync, writeFileSync } from 'node:fs'
import { commas, delayOf, idOf, minutes, type Board } from './board'
import { realBars, realFlights } from './real'
import { test } from './shared'

const flights = await realFlights(0, 20_000)
const delayIn = (peer: Board, id: number) => delayOf(peer.newest.row(id))
const remove = (peer: Board, id: number) => peer.newest.row(id).getByTitle('Remove flight').click()

async function join(peer: Board, count = '10,000') {
  await peer.open(count)
  await expect(peer.connection).toHaveText('Connected')
  return peer
}

test('two profiles stay in step across a restart of the server', async ({ newPeer, server }) => {
  const a = await join(await newPeer())
  const b = await join(await newPeer())
  await a.setDelay(10_000, 111)
  await expect(delayIn(b, 10_000)).toHaveText('+111 min')
  await expect(b.log.first()).toContainText('Shared change yjs')
  await expect(b.button('Undo')).toBeDisabled()

  await server.stop()
  for (const peer of [a, b]) await expect(peer.connection).toHaveText('Offline')
  await a.setDelay(9999, 222)
  await a.setDelay(9996, 555)
  await b.setDelay(9998, 333)
  await b.setDelay(9996, 666)
  await remove(b, 9997)
  await expect(b.storage).toHaveText('Saved')
  await b.open('9,999')
  await expect(b.page.getByText('Your edits will be sent')).toBeVisible()
  await expect(b.button('Start over')).toBeDisabled()
  await expect(delayIn(b, 9998)).toHaveText('+333 min')
  await expect(delayIn(b, 9999)).toHaveText(minutes(flights[9998].delay))
  await b.setDelay(9995, 444)

  await server.start()
  for (const peer of [a, b]) {
    await expect(peer.connection).toHaveText('Connected')
    await expect(peer.newest.count).toHaveText('9,999')
    await expect(delayOf(peer.newest.rows)).toContainText(['+111', '+222', '+333', '+444'])
  }
  await expect(delayIn(a, 9996)).toHaveText(/^\+(555|666) min$/)
  await expect(delayIn(b, 9996)).toHaveText(await delayIn(a, 9996).innerText())
  await expect(b.bars).toHaveText(await a.bars.allTextContents())

  await b.setDelay(10_000, 777)
  await expect(delayIn(a, 10_000)).toHaveText('+777 min')
})

test('a joiner waits for the server, and gets the edits of those who have left', async ({
  newPeer,
  server,
}) => {
  const a = await join(await newPeer())
  const witness = await join(await newPeer())
  await remove(a, 10_000)
  await a.setDelay(9999, 222)
  await expect(delayIn(witness, 9999)).toHaveText('+222 min')
  for (const peer of [a, witness]) await peer.page.goto('about:blank')
  await server.stop()
  appendFileSync(server.file, 'a write that was cut o')

  const b = await newPeer()
  await b.page.goto('/shared/')
  await expect(b.page.getByText('The flights will show once it answers')).toBeVisible()
  await expect(b.newest.count).toHaveText('0')
  await server.start()
  await expect(b.newest.count).toHaveText('9,999')
  await expect(delayIn(b, 9999)).toHaveText('+222 min')
  await expect(b.page.getByRole('progressbar')).toBeHidden()
  await expect(b.log.filter({ hasText: 'Load' })).toHaveCount(0)
})

test('two who open an empty board at once, and both play the feed, get each flight once', async ({
  newPeer,
}) => {
  const peers = await Promise.all([newPeer().then(join), newPeer().then(join)])
  await peers[0].choose('Speed', '100')
  for (const peer of peers) await peer.button('Play feed').click()
  await expect(peers[0].log.filter({ hasText: '50 arrivals' }).nth(9)).toBeAttached()
  await expect(peers[1].log.filter({ hasText: '5 arrivals' }).nth(9)).toBeAttached()
  for (const peer of peers) await peer.button('Pause feed').click()

  await expect(async () => {
    const [count, other] = await Promise.all(peers.map((peer) => peer.newest.count.innerText()))
    expect(other).toBe(count)
    const added = flights.slice(0, Number(count.replace(',', '')))
    for (const peer of peers) {
      await peer.newest.startsWith(added.slice().reverse())
      await expect(peer.late.count).toHaveText(commas(added.filter((f) => f.delay > 15).length))
    }
  }).toPass()
})

test('the feed waits while offline, and ends at 20,000 flights', async ({ newPeer, server }) => {
  test.slow()
  const peer = await newPeer()
  await peer.page.clock.install()
  await join(peer)
  await expect(peer.page.getByRole('banner')).toContainText('the feed ends at 20,000 flights')
  await expect(peer.button('Load 1,000,000 flights')).toHaveCount(0)
  await server.stop()
  await expect(peer.connection).toHaveText('Offline')
  await peer.choose('Speed', '100')
  await peer.button('Play feed').click()
  await peer.page.clock.runFor(1000)
  await expect(peer.newest.count).toHaveText('10,000')

  await server.start()
  await expect(async () => {
    await peer.page.clock.runFor(10_000)
    expect(await peer.button('Feed ended').isVisible()).toBe(true)
  }).toPass()
  await expect(peer.newest.count).toHaveText('20,000')
  await expect(peer.connection).toHaveText('Connected')
  await peer.startOver()
  await expect(peer.button('Play feed')).toBeEnabled()
})

test('starts over for everyone, even for one who is away', async ({ newPeer }) => {
  const a = await join(await newPeer())
  const b = await join(await newPeer())
  const away = await join(await newPeer())
  await remove(b, 10_000)
  await b.setDelay(9999, 222)
  await expect(delayIn(a, 9999)).toHaveText('+222 min')
  await a.late.delayAll.click()
  await a.button('Play feed').click()
  await expect(away.newest.count).toHaveText(/^10,(?!000)/)
  await away.page.goto('about:blank')

  await a.startOver()
  await expect(b.newest.count).toHaveText('10,000')
  await expect(a.button('Undo')).toBeDisabled()
  // What these would take back has been overwritten.
  for (let i = 0; i < 2; i++) await b.button('Undo').press('Enter')
  await away.open('10,000')
  const first = flights.slice(0, 10_000)
  for (const peer of [a, b, away]) {
    await expect(idOf(peer.newest.rows.first())).toHaveText('10000')
    await expect(delayIn(peer, 9999)).toHaveText(minutes(first[9998].delay))
    await expect(peer.bars).toHaveText(realBars(first).map((bar) => bar.text))
  }
})

test('drops the arrivals that were on their way when someone started over', async ({ newPeer }) => {
  const a = await join(await newPeer())
  const b = await newPeer()
  let held: (() => void)[] | undefined
  await b.page.routeWebSocket(/./, (socket) => {
    const server = socket.connectToServer()
    socket.onMessage((message) => {
      if (held) held.push(() => server.send(message))
      else server.send(message)
    })
  })
  await join(b)
  const waiting = (held = [] as (() => void)[])
  await b.button('Play feed').click()
  await expect(b.newest.count).toHaveText(/^10,(?!000)/)

  await a.startOver()
  await expect(b.button('Play feed')).toBeVisible()
  await expect(b.newest.count).toHaveText('10,000')
  await b.setDelay(9999, 222)
  held = undefined
  for (const send of waiting) send()
  await expect(delayIn(a, 9999)).toHaveText('+222 min')
  await expect(a.newest.count).toHaveText('10,000')

  await a.button('Play feed').click()
  await expect(b.newest.count).toHaveText(/^10,(?!000)/)
  await a.button('Pause feed').click()
  await expect(async () => {
    // The list has stayed with the flight that was edited in it.
    await b.newest.grid.press('Home')
    const count = (await b.newest.count.innerText()).replace(',', '')
    expect(await idOf(b.newest.rows.first()).innerText()).toBe(count)
  }).toPass()
})

test('shares beside a damaged copy, and can discard it', async ({ newPeer }) => {
  const peer = await join(await newPeer())
  await remove(peer, 10_000)
  await expect(peer.storage).toHaveText('Saved')
  await peer.page.evaluate(async () => {
    const request = indexedDB.open('segstore:shared-flights')
    await new Promise((resolve) => (request.onsuccess = resolve))
    const transaction = request.result.transaction('head', 'readwrite')
    transaction.objectStore('head').put('scribble', 'head')
    await new Promise((resolve) => (transaction.oncomplete = resolve))
  })
  await join(peer, '9,999')
  peer.page.once('dialog', (dialog) => void dialog.accept())
  await peer.button('Discard this copy').click()
  await expect(peer.storage).toHaveText('Saved')
  await expect(peer.newest.count).toHaveText('9,999')
})

test('says so when the server cannot read its file', async ({ newPeer, server }) => {
  writeFileSync(server.file, 'scribble\n')
  const peer = await newPeer()
  await peer.page.goto('/shared/')
  await expect(peer.page.getByRole('alert')).toContainText('The sharing server refused')
  await expect(peer.newest.count).toHaveText('0')
})

test('the plain board fetches no Yjs, and keeps flights of its own', async ({ newPeer }) => {
  const { page, newest, storage } = await newPeer()
  async function fetchesYjs(path: string, count: string) {
    await page.goto(path)
    await expect(newest.count).toHaveText(count)
    await expect(storage).toHaveText('Saved')
    return page.evaluate(async () => {
      const urls = performance.getEntriesByType('resource').map(({ name }) => name)
      const scripts = urls.filter((url) => url.endsWith('.js'))
      const texts = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()))
      return texts.some((text) => /Yjs was already imported|hocuspocus/i.test(text))
    })
  }
  expect(await fetchesYjs('/', '100,000')).toBe(false)
  expect(await fetchesYjs('/shared/', '10,000')).toBe(true)
})
