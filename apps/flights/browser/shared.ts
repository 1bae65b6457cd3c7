import { test as base, expect, type BrowserContext } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { startSharing, type SharingServer } from '../server/sharing'
import { board, type Board } from './board'

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

interface Fixtures {
  /** The real sharing server, running on a file of the test's own. */
  server: { file: string; start: () => Promise<void>; stop: () => Promise<void> }
  /** Gives the shared board in a new browser profile. */
  newPeer: () => Promise<Board>
}

export const test = base.extend<Fixtures, { port: number }>({
  // Builds the shared board into a folder of the plain one, so that one web server has both.
  port: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern.
    async ({}, run) => {
      const port = await freePort()
      const build = 'build --config vite.shared.config.ts --base /shared/ --outDir dist/shared'
      execFileSync('npx', ['vite', ...build.split(' ')], {
        env: { ...process.env, SHARING_PORT: String(port) },
      })
      await run(port)
    },
    { scope: 'worker' },
  ],

  server: async ({ port }, run, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true })
    const file = `${outputDir}/shared-flights`
    let running: SharingServer | undefined
    const start = async () => void (running = await startSharing(port, file))
    const stop = async () => {
      await running?.stop()
      running = undefined
    }
    await start()
    await run({ file, start, stop })
    await stop()
  },

  newPeer: async ({ browser, server: _ }, run) => {
    const contexts: BrowserContext[] = []
    const errors: Error[] = []
    await run(async () => {
      const context = await browser.newContext()
      contexts.push(context.on('weberror', (event) => errors.push(event.error())))
      return board(await context.newPage(), '/shared/')
    })
    for (const context of contexts) await context.close()
    expect(errors).toEqual([])
  },
})
