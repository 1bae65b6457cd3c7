import { Server } from '@hocuspocus/server'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { appendToJournal, readJournal } from './journal.ts'

export interface SharingServer {
  address: AddressInfo
  stop: () => Promise<void>
}

const LOCAL_PAGE = /^https?:\/\/(127\.0\.0\.1|localhost)(:\d+)?$/

/** Serves the board's one Yjs document on loopback, and keeps it in a file. */
export async function startSharing(port: number, file: string): Promise<SharingServer> {
  const server = new Server(
    {
      // This is where a real server checks the user's token, and their right to the document.
      onAuthenticate: ({ documentName }) =>
        documentName === 'flights'
          ? Promise.resolve()
          : Promise.reject(new Error(`There is no document "${documentName}".`)),
      onLoadDocument: ({ document }) => Promise.resolve(readJournal(file, document)),
      onChange: ({ update }) => Promise.resolve(appendToJournal(file, update)),
    },
    // A browser lets any site open a WebSocket to loopback.
    { verifyClient: ({ origin }: { origin: string }) => LOCAL_PAGE.test(origin) },
  )
  // `server.listen()` of Hocuspocus 3.4 ignores its `address` setting, and binds every interface.
  await once(server.httpServer.listen(port, '127.0.0.1'), 'listening')

  return {
    address: server.httpServer.address() as AddressInfo,
    async stop() {
      for (const socket of server.webSocketServer.clients) socket.terminate()
      await server.destroy()
    },
  }
}
