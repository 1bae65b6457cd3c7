import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { listen, newHome, programOf } from './machine.ts'

const PATIENCE_MS = 120_000

/** Sends a signal to a process group, and tells whether any of it was left. */
function signal(group, name) {
  try {
    return process.kill(-group, name)
  } catch {
    return false
  }
}

/** Starts WebKit's WebDriver on a display of its own. */
async function startDriver() {
  const driver = programOf(['WebKitWebDriver'], 'webkit2gtk-driver')
  const xvfb = programOf(['xvfb-run'], 'xvfb xauth')
  // The driver cannot pick a port and tell it.
  const probe = createServer()
  const port = await listen(probe)
  await once(probe.close(), 'close')

  const home = newHome()
  // One process group holds the display, the driver and the browser, so its id ends them all.
  const child = spawn(xvfb, ['--auto-servernum', driver, '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    env: { ...home.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (it) => (output += it))
  // Ctrl-C does not reach another group.
  const end = () => signal(child.pid, 'SIGTERM')
  const exit = () => process.exit(1)
  const listeners = Object.entries({ exit: end, SIGINT: exit, SIGTERM: exit, SIGHUP: exit })
  for (const [event, listener] of listeners) process.on(event, listener)

  async function stop() {
    end()
    for (let n = 0; n < 30 && signal(child.pid, 0); n++) await sleep(100)
    signal(child.pid, 'SIGKILL')
    for (const [event, listener] of listeners) process.off(event, listener)
    home.remove()
  }

  async function send(method, path, body = undefined) {
    const url = `http://127.0.0.1:${port}${path}`
    const response = await fetch(url, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (response.ok) return value
    throw new Error(`WebKit: ${method} ${path}: ${value.error}. ${value.message}\n${output}`)
  }

  const deadline = Date.now() + PATIENCE_MS
  while (!(await send('GET', '/status').catch(() => false))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await stop()
      throw new Error(`WebKitWebDriver did not start.\n${output}`)
    }
    await sleep(100)
  }
  return { send, stop }
}

/** WebDriver's codes for the keys that are no characters. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
}

let turns = 0

/** A mouse and a keyboard, given a function that performs the actions of one input source. */
function inputBy(perform) {
  const act = (type, ...actions) => perform({ type, id: type, actions })
  return {
    moveTo: (x, y) => act('pointer', { type: 'pointerMove', x, y }),
    down: () => act('pointer', { type: 'pointerDown', button: 0 }),
    up: () => act('pointer', { type: 'pointerUp', button: 0 }),
    // The driver scrolls by the difference from a wheel's last delta, so each turn is a new wheel's.
    wheel: (x, y, deltaY) =>
      perform({
        type: 'wheel',
        id: `wheel ${turns++}`,
        actions: [{ type: 'scroll', x, y, deltaX: 0, deltaY }],
      }),
    press(key) {
      const value = KEYS[key] ?? key
      return act('key', { type: 'keyDown', value }, { type: 'keyUp', value })
    },
  }
}

/** Starts WebKitGTK's MiniBrowser. Its session is a private one, with storage in memory. */
export async function startWebKit() {
  const { send, stop } = await startDriver()
  const timeouts = { script: PATIENCE_MS, pageLoad: PATIENCE_MS }
  let session, first
  const command = (method, path, body = undefined) =>
    send(method, `/session/${session.sessionId}/${path}`, body)
  try {
    session = await send('POST', '/session', { capabilities: { alwaysMatch: { timeouts } } })
    first = await command('GET', 'window')
  } catch (error) {
    await stop()
    throw error
  }

  /** WebDriver has one current tab, so calls must not overlap. */
  async function inTab(handle, ...request) {
    await command('POST', 'window', { handle })
    return command(...request)
  }

  async function newTab() {
    // A tab stays hidden behind the first one, and so gets no frames and no scroll events.
    const { handle } = await inTab(first, 'POST', 'window/new', { type: 'window' })
    return {
      goto: (url) => inTab(handle, 'POST', 'url', { url }),
      evaluate: (expression) =>
        inTab(handle, 'POST', 'execute/sync', { script: `return ${expression}`, args: [] }),
      close: () => inTab(handle, 'DELETE', 'window'),
      input: inputBy((source) => inTab(handle, 'POST', 'actions', { actions: [source] })),
    }
  }
  return { newTab, stop }
}
