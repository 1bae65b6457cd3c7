import { createServer } from 'node:http'
import { build } from 'vite'
import { listen } from './machine.ts'

const TYPES = { js: 'text/javascript', css: 'text/css', html: 'text/html' }

/** Builds the page in the folder `root` by a Vite config, and gives its files by path. */
export async function buildPage(config, root) {
  const { output } = await build({
    ...config,
    configFile: false,
    root,
    logLevel: 'error',
    build: { ...config.build, write: false },
  })
  return new Map(output.map((file) => [`/${file.fileName}`, file.code ?? file.source]))
}

/** Serves files on a new port, which is a new origin with empty storage. `routes` has handlers for other paths. */
export async function serve(files, routes = {}) {
  const server = createServer((request, response) => {
    const { url } = request
    if (Object.hasOwn(routes, url)) return routes[url](request, response)
    const type = TYPES[url.split('.').at(-1)] ?? TYPES.html
    response.writeHead(files.has(url) ? 200 : 404, { 'content-type': type }).end(files.get(url))
  })
  const url = `http://127.0.0.1:${await listen(server)}/index.html`
  return { url, stop: () => server.close().closeAllConnections() }
}
