import type { PGlite } from '@electric-sql/pglite'
import { getRequestListener } from '@hono/node-server'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { createApi } from './api.ts'
import { openDatabase } from './database.ts'

/** Serves `/api` from Vite's own HTTP server, so that the example is one process on one port. */
export function serveApi(dataFolder: string): Plugin {
  let db: Promise<PGlite> | undefined

  function mount({ httpServer, middlewares }: ViteDevServer | PreviewServer) {
    // The database opens only once the port is ours. Requests wait for it.
    const api = new Promise((resolve) => httpServer?.once('listening', resolve))
      .then(() => (db = openDatabase(dataFolder)))
      .then(createApi)
    const listener = getRequestListener(async (request) => (await api).fetch(request))
    middlewares.use((request, response, next) =>
      request.url?.startsWith('/api/') ? void listener(request, response) : next(),
    )
  }

  return {
    name: 'api',
    configureServer: mount,
    configurePreviewServer: mount,
    // An edit of the server restarts Vite, which waits for this before it listens again.
    async closeBundle() {
      const closing = db
      db = undefined
      await (await closing)?.close()
    },
  }
}
