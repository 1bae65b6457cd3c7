import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** How Playwright starts Chromium, for every browser test and benchmark. */
export const launchOptions = {
  // With neither the setting nor a Chromium on PATH, Playwright uses the one that it installs itself.
  executablePath:
    process.env.CHROMIUM_PATH ??
    (process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')])
      .find((path) => existsSync(path)),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
}
