import { fileURLToPath } from 'node:url'
import { mergeConfig, type Plugin, type UserConfig } from 'vite'
import { startSharing } from './server/sharing.ts'
import plain from './vite.config.ts'

const port = Number(process.env.SHARING_PORT ?? 1234)
const file = process.env.SHARING_FILE ?? fileURLToPath(new URL('.shared-flights', import.meta.url))

/** When npm alone is told to stop, it tells its shell, and some shells go without telling us. */
function exitWithParent() {
  const parent = process.ppid
  setInterval(() => process.ppid !== parent && process.exit(), 500).unref()
}

/** Runs Hocuspocus in Vite's own process, so that neither outlives the other. */
const sharing: Plugin = {
  name: 'sharing',
  configureServer({ httpServer, config: { logger } }) {
    exitWithParent()
    httpServer?.once('listening', () => {
      startSharing(port, file).then(
        ({ stop }) => {
          httpServer.once('close', () => void stop())
          logger.info(`  Sharing on ws://127.0.0.1:${port}. Open the board in two browsers.`)
        },
        (error: Error) => {
          logger.error(
            `Sharing could not start: ${error.message}. Set SHARING_PORT to a free port.`,
          )
          process.exit(1)
        },
      )
    })
  },
}

export default mergeConfig(plain, {
  mode: 'shared',
  plugins: [sharing],
  define: { 'import.meta.env.SHARING_URL': JSON.stringify(`ws://127.0.0.1:${port}`) },
  // Its own cache lets it run beside `npm start`.
  cacheDir: 'node_modules/.vite-shared',
} satisfies UserConfig)
