// Drives browsers as they are installed, which for Firefox and WebKit Playwright cannot.

import { inject } from 'vitest'
import { startFirefox } from './firefox.ts'
import { startChromium } from './puppeteer.ts'
import { startWebKit } from './webkit.ts'

export { buildPage, serve } from './site.ts'
export { openTab } from './tab.ts'

const STARTERS = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit }

/** The name of each browser that this run's config asks for, and the function that starts it. */
export const engines = inject('engines').map((name) => [name, STARTERS[name]])
