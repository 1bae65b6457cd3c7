import { launch } from 'puppeteer-core'
import { launchOptions } from '../chromium.ts'
import { programOf } from './machine.ts'

/** A new tab of a browser that Puppeteer drives. `webkit.ts` gives the same members, but for `touch`. */
export async function newPuppeteerTab(browser) {
  const page = await browser.newPage()
  const { mouse, keyboard, touchscreen } = page
  return {
    goto: (url) => page.goto(url, { timeout: 0 }),
    evaluate: (expression) => page.evaluate(expression),
    close: () => page.close(),
    input: {
      moveTo: (x, y) => mouse.move(x, y),
      down: () => mouse.down(),
      up: () => mouse.up(),
      async wheel(x, y, deltaY) {
        await mouse.move(x, y)
        await mouse.wheel({ deltaY })
      },
      press: (key) => keyboard.press(key),
      touch: touchscreen,
    },
  }
}

export async function startChromium() {
  const browser = await launch({
    executablePath: launchOptions.executablePath ?? programOf(['chromium'], 'chromium'),
    // As Playwright starts it: the sandbox cannot run as root, or in most containers.
    args: [...launchOptions.args, '--no-sandbox'],
    defaultViewport: { width: 800, height: 600, hasTouch: true },
    timeout: 180_000,
  })
  return { newTab: () => newPuppeteerTab(browser), stop: () => browser.close() }
}
