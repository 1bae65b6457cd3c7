import type { ConnectionListener } from '../backend'
import { unref } from '../timers'
import { fullName } from './database'
import { journalPrefix } from './journal'

/** How often to look for other tabs' commits where there is no BroadcastChannel. */
const POLL_MS = 1000

/**
 * Sends and receives hints between tabs. A hint says only that the log is worth reading, so a lost or forged
 * one does no harm.
 */
export class Tabs {
  /** Whether the page is unloading, for good or into the back/forward cache. */
  unloading = false
  private channel: BroadcastChannel | undefined
  private readonly poll: ReturnType<typeof setInterval> | undefined
  private readonly listeners: [EventTarget | null | undefined, string, (event: Event) => void][]

  constructor(name: string, listener: ConnectionListener) {
    const onHint = (): void => listener.onHint()
    if (typeof globalThis.BroadcastChannel === 'function')
      this.channel = unref(new globalThis.BroadcastChannel(fullName(name)))
    else this.poll = unref(setInterval(onHint, POLL_MS))
    const { document } = globalThis as Partial<Pick<Window, 'document'>>
    const window = document?.defaultView
    const onHide = (): void => {
      this.unloading = true
      listener.onUnload()
    }
    const onStorage = (event: Event): void => {
      const { key, newValue } = event as StorageEvent
      if (newValue && key?.startsWith(journalPrefix(name))) onHint()
    }
    this.listeners = [
      [this.channel, 'message', onHint],
      [window, 'storage', onStorage],
      [window, 'pagehide', onHide],
      [window, 'pageshow', () => (this.unloading = false)],
      // A page that was frozen or cached has missed messages.
      [window, 'pageshow', onHint],
      [document, 'resume', onHint],
      [document, 'visibilitychange', () => this.unloading || onHint()],
    ]
    for (const [source, event, listener] of this.listeners)
      source?.addEventListener(event, listener)
  }

  notify(): void {
    this.channel?.postMessage(null)
  }

  close(): void {
    for (const [source, event, listener] of this.listeners)
      source?.removeEventListener(event, listener)
    clearInterval(this.poll)
    this.channel?.close()
    this.channel = undefined
  }
}
