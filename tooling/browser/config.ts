import { defineConfig, type PlaywrightTestConfig } from '@playwright/test'
import { launchOptions } from './chromium.ts'

/** Runs the tests in `browser/` against the folder's Vite build, served on a loopback port. */
export function browserTests(defaultPort: number): PlaywrightTestConfig {
  const port = Number(process.env.TEST_PORT ?? defaultPort)
  return defineConfig({
    testDir: 'browser',
    workers: 1,
    reporter: 'list',
    timeout: 120_000,
    expect: { timeout: 30_000 },
    use: {
      baseURL: `http://127.0.0.1:${port}`,
      viewport: { width: 1440, height: 900 },
      launchOptions,
    },
    webServer: {
      command: `vite build && vite preview --host 127.0.0.1 --port ${port} --strictPort`,
      port,
    },
  })
}
