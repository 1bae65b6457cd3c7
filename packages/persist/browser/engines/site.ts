import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import config from '../../vite.config.ts'
import { listen } from './machine.ts'

/** Builds the test page, and gives its files by path. */
export async function buildPage() {
  const { output } = await build({
    ...config,
    configFile: false,
    root: fileURLToPath(new URL('../page', import.meta.url)),
    logLevel: 'error',
    build: { ...config.build, write: false },
  })
  return new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]))
}

/**
 * Serves the page on a new port, which is a new origin with empty storage. While it is `up`,
 * /changes names new rows, and ignores a repeated id.
 */
export async function startSite(files) {
  const site = { up: false, applied: [] }
  const answers = new Map()
  function answer({ id, changes }) {
    const named = ({ item }) => ({ ...item, id: 99 + site.applied.push(item) })
    if (!answers.has(id)) answers.set(id, changes.map(named))
    return JSON.stringify(answers.get(id))
  }
  const server = createServer(async (request, response) => {
    const { url } = request
    if (url === '/changes') {
      if (site.up) response.end(answer(await json(request)))
      else response.destroy()
      return
    }
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html'
    response.writeHead(files.has(url) ? 200 : 404, { 'content-type': type }).end(files.get(url))
  })
  const url = `http://127.0.0.1:${await listen(server)}/index.html`
  return Object.assign(site, { url, stop: () => server.close().closeAllConnections() })
}
