import { test as base, chromium } from '@playwright/test'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchOptions } from '../../../tooling/browser/chromium.ts'

/** `launch()` starts a browser on the test's one profile, with the page open, and gives a way to `kill` it. */
export const test = base.extend({
  async launch({ baseURL }, provide) {
    const profile = mkdtempSync(join(tmpdir(), 'segstore-profile-'))
    const contexts = []
    await provide(async () => {
      const context = await chromium.launchPersistentContext(profile, { ...launchOptions, baseURL })
      contexts.push(context)
      const page = await context.newPage()
      await page.goto('/')
      const cdp = await context.browser().newBrowserCDPSession()
      const { processInfo } = await cdp.send('SystemInfo.getProcessInfo')
      async function kill() {
        const closed = context.waitForEvent('close', { timeout: 0 })
        // Playwright starts the browser as the leader of a process group, which has the storage process too.
        process.kill(-processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL')
        await closed
      }
      return { context, page, kill }
    })
    for (const context of contexts) await context.close()
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 })
  },
})
