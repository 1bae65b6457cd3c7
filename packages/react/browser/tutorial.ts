// The code of docs/tutorial.md, typed in key by key.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { buildPage, engines, openTab, serve } from '../../../tooling/browser/engines/index.ts'
import { readExamples, root } from '../../../tooling/examples/extract.ts'
import config from '../vite.config.ts'

async function buildTutorial() {
  // Inside the repository, so that the code finds its packages.
  mkdirSync(join(root, '.examples'), { recursive: true })
  const folder = mkdtempSync(join(root, '.examples', 'tutorial-'))
  const { code } = readExamples().find(({ page }) => page === 'docs/tutorial.md')
  const main = `import { createRoot } from 'react-dom/client'
    createRoot(document.querySelector('div')).render(<App />)`
  writeFileSync(join(folder, 'App.tsx'), `${code}\n${main}`)
  writeFileSync(
    join(folder, 'index.html'),
    '<div></div><script type="module" src="./App.tsx"></script>',
  )
  return buildPage(config, folder).finally(() => rmSync(folder, { recursive: true }))
}

it.each(engines)(
  "in %s, the tutorial's quantity is cleared and typed as one step",
  async (_, start) => {
    const site = await serve(await buildTutorial())
    onTestFinished(site.stop)
    const browser = await start()
    onTestFinished(browser.stop)
    const { run, input, close } = await openTab(
      browser,
      site.url,
      () => !!document.querySelector('.row'),
    )
    onTestFinished(close)

    /** The first row's field, and how far the total is from where it started. */
    const shown = () =>
      run(() => [
        document.querySelector('.row input').value,
        parseInt(document.querySelector('[role=status]').textContent.split(', ')[1]) - 499_996,
      ])
    async function click(selector) {
      const { x, y } = await run(
        (it) => document.querySelector(it).getBoundingClientRect(),
        selector,
      )
      await input.moveTo(x + 5, y + 5)
      await input.down()
      await input.up()
    }
    async function type(...keys) {
      await click('.row input')
      await input.press('End')
      const seen = []
      for (const key of keys) seen.push(await input.press(key).then(shown))
      await click('[role=status]')
      return seen
    }
    const undo = () => click('header button:last-child').then(shown)

    expect(await shown()).toEqual(['1', 0])
    expect(await type('Backspace', '1', '2', '5')).toEqual([
      ['', 0],
      ['1', 0],
      ['12', 11],
      ['125', 124],
    ])
    expect(await type('0')).toEqual([['1250', 1249]])
    expect(await undo()).toEqual(['125', 124])
    expect(await undo()).toEqual(['1', 0])

    // A field that is left empty shows the quantity that it had.
    await type('Backspace')
    expect(await shown()).toEqual(['1', 0])
    expect(await run(() => document.querySelector('header button:last-child').disabled)).toBe(true)
    await type('2', 'x', '5')
    await type('Backspace', 'Backspace', 'Backspace')
    expect(await shown()).toEqual(['125', 124])
  },
)
