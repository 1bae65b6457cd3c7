import { openTab } from '../../../../tooling/browser/engines/index.ts'

/** Opens the storage tests' page in a new tab. */
export async function openPage(browser, url) {
  const tab = await openTab(browser, url, () => 'start' in window)
  const { run, leave } = tab
  const state = () => run(() => store.toJSON())
  return {
    ...tab,
    state,
    /** The status's state, or its error's code. */
    status: () => run(() => window.tab.states.at(-1)),
    /** Loads the page again, and gives the state that it finds. */
    async reloaded(...args) {
      await leave(() => location.reload())
      await run((...args) => start(...args), ...args)
      return state()
    },
  }
}
