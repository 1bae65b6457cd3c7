import type { Page } from '@playwright/test'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { InlineConfig } from 'vite'
// eslint-disable-next-line segstore/layers -- Benchmarks start Chromium just as the tests do.
import { launchOptions } from '../../../../tooling/browser/chromium'

/**
 * Builds a Vite project for production, serves it on a free loopback port, and gives `work` its address.
 * The build goes to a temporary folder, so that another build cannot disturb a run.
 */
export async function withSite<T>(
  config: InlineConfig,
  work: (url: string) => Promise<T>,
): Promise<T> {
  const { build, preview } = await import('vite')
  const outDir = mkdtempSync(path.join(tmpdir(), 'segstore-site-'))
  const site: InlineConfig = { logLevel: 'error', ...config, build: { ...config.build, outDir } }
  try {
    await build(site)
    const server = await preview({ ...site, preview: { host: '127.0.0.1', port: 0 } })
    try {
      return await work(server.resolvedUrls!.local[0])
    } finally {
      await server.close()
    }
  } finally {
    rmSync(outDir, { recursive: true, force: true })
  }
}

/** Gives `work` a blank page in a new Chromium with an empty profile. An uncaught error in it fails the run. */
export async function withPage<T>(work: (page: Page) => Promise<T>): Promise<T> {
  const { chromium } = await import('@playwright/test')
  // A profile on disk, as a user has: without one, IndexedDB is kept in memory.
  const context = await chromium.launchPersistentContext('', {
    ...launchOptions,
    viewport: { width: 1440, height: 900 },
  })
  try {
    const errors: Error[] = []
    context.on('weberror', (event) => errors.push(event.error()))
    context.setDefaultTimeout(180_000)
    const result = await work(context.pages()[0])
    if (errors.length > 0) throw new AggregateError(errors, 'The page threw')
    return result
  } finally {
    await context.close()
  }
}

export function describeBrowser(): string {
  const { executablePath } = launchOptions
  if (!executablePath) return "Playwright's Chromium"
  const output = execFileSync(executablePath, ['--version'], { encoding: 'utf8', stdio: 'pipe' })
  return `Chromium ${/\d[\d.]+/.exec(output)?.[0] ?? 'of an unknown version'}`
}
