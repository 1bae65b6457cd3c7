import { fullName } from './disk/database'
import { unref } from './timers'

/** How often to look for other tabs' commits where there is no BroadcastChannel. */
const POLL_MS = 1000

/** A message says only that the log is worth reading, so one that is lost or forged does no harm. */
export interface Tabs {
  tell(): void
  close(): void
}

/** Calls `onHint` whenever another tab may have written. */
export function joinTabs(name: string, onHint: () => void): Tabs {
  const channel =
    typeof BroadcastChannel === 'function' ? unref(new BroadcastChannel(fullName(name))) : undefined
  const poll = channel ? undefined : unref(setInterval(onHint, POLL_MS))
  const page = globalThis as Partial<Pick<Window, 'document'>>
  // A page that was frozen or cached has missed messages.
  const sources: [EventTarget | undefined, string][] = [
    [channel, 'message'],
    [page.document, 'visibilitychange'],
    [page.document, 'resume'],
    [page.document?.defaultView ?? undefined, 'pageshow'],
  ]
  for (const [source, event] of sources) source?.addEventListener(event, onHint)
  let open = true
  return {
    tell() {
      if (open) channel?.postMessage(null)
    },
    close() {
      open = false
      for (const [source, event] of sources) source?.removeEventListener(event, onHint)
      clearInterval(poll)
      channel?.close()
    },
  }
}
