import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'

/** The path of the first of `names` that is on PATH. */
export function programOf(names, debianPackages) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const path = names.flatMap((name) => folders.map((it) => join(it, name))).find(existsSync)
  if (path) return path
  throw new Error(
    `These tests need ${names.join(' or ')} on PATH. On Debian: apt-get install ${debianPackages}`,
  )
}

/** Has a server listen on a free loopback port, and gives that. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server.address().port
}

/** An environment in which a browser keeps its files in a new folder, and meets no desktop session. */
export function newHome() {
  const home = mkdtempSync(join(tmpdir(), 'segstore-'))
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    XDG_RUNTIME_DIR: home,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  }
  return { env, remove: () => rmSync(home, { recursive: true, force: true, maxRetries: 10 }) }
}
