import { expect } from 'vitest'

/** Runs in the page. It answers in JSON, since the drivers differ on other values and on errors. */
async function outcomeOf(script, args) {
  try {
    return JSON.stringify({ value: await script(...args) })
  } catch (error) {
    return JSON.stringify({ error: `${error}\n${error?.stack}` })
  }
}

function noteErrors() {
  window.uncaught = []
  addEventListener('error', ({ message }) => uncaught.push(message))
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)))
}

/**
 * Opens a page in a new tab, and waits until `isReady` holds there. An uncaught error or rejection fails the test.
 * The functions given to `run` and `leave` run in the page.
 */
export async function openTab(browser, url, isReady) {
  const tab = await browser.newTab()

  async function run(script, ...args) {
    const answer = await tab.evaluate(`(${outcomeOf})(${script}, ${JSON.stringify(args)})`)
    const { value, error } = JSON.parse(answer)
    if (error) throw new Error(`In the page: ${error}`)
    return value
  }

  const expectNoErrors = async () => expect(await run(() => uncaught)).toEqual([])

  /** Runs a script that ends the page, and waits for the next one. */
  async function leave(script, ...args) {
    await expectNoErrors()
    // The page may be gone before the driver has its answer. If it does not go, the wait fails.
    await run(`(...args) => void setTimeout(${script}, 0, ...args)`, ...args).catch(() => {})
    await expect.poll(() => run(`() => !window.uncaught && (${isReady})()`)).toBe(true)
    await run(noteErrors)
  }

  await tab.goto(url)
  await expect.poll(() => run(isReady)).toBe(true)
  await run(noteErrors)
  return { run, leave, input: tab.input, close: () => expectNoErrors().finally(tab.close) }
}
