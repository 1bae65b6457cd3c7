import { json } from 'node:stream/consumers'
import { serve } from '../../../../tooling/browser/engines/index.ts'

/** Serves the page. While the site is `up`, /changes names new rows, and ignores a repeated id. */
export async function startSite(files) {
  const site = { up: false, applied: [] }
  const answers = new Map()
  function answer({ id, changes }) {
    const named = ({ item }) => ({ ...item, id: 99 + site.applied.push(item) })
    if (!answers.has(id)) answers.set(id, changes.map(named))
    return JSON.stringify(answers.get(id))
  }
  async function changes(request, response) {
    if (site.up) response.end(answer(await json(request)))
    else response.destroy()
  }
  return Object.assign(site, await serve(files, { '/changes': changes }))
}
