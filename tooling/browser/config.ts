import { defineConfig, type PlaywrightTestConfig } from '@playwright/test'
import { launchOptions } from './chromium.ts'

/**
 * Runs the tests in `browser/` against the folder's Vite build. The server listens on a loopback
 * port that the system picks, so suites can run side by side.
 */
export function browserTests(): PlaywrightTestConfig {
  return defineConfig({
    testDir: 'browser',
    workers: 1,
    reporter: 'list',
    timeout: 120_000,
    expect: { timeout: 30_000 },
    use: {
      // Each worker loads this file again, after the server has started.
      baseURL: process.env.PREVIEW_URL,
      viewport: { width: 1440, height: 900 },
      launchOptions,
    },
    webServer: {
      command: 'vite build && vite preview --host 127.0.0.1 --port 0',
      // Playwright stores the named group in the environment.
      wait: { stdout: /Local:\s+(?<PREVIEW_URL>http:\/\/127\.0\.0\.1:\d+)\// },
    },
  })
}
