import { fullName } from './disk/database'
import { partingPrefix } from './disk/parting'
import { unref } from './timers'

/** How often to look for other tabs' commits where there is no BroadcastChannel. */
const POLL_MS = 1000

/** A message says only that the log is worth reading, so one that is lost or forged does no harm. */
export interface Tabs {
  /** Whether the page is going, for good or into the back/forward cache. */
  readonly leaving: boolean
  tell(): void
  close(): void
}

/** Calls `onHint` whenever another tab may have written, and `onLeave` when the page starts to go. */
export function joinTabs(name: string, onHint: () => void, onLeave: () => void): Tabs {
  const channel =
    typeof BroadcastChannel === 'function' ? unref(new BroadcastChannel(fullName(name))) : undefined
  const poll = channel ? undefined : unref(setInterval(onHint, POLL_MS))
  const page = globalThis as Partial<Pick<Window, 'document'>>
  const window = page.document?.defaultView ?? undefined
  let leaving = false
  const onHide = (): void => {
    leaving = true
    onLeave()
  }
  const onStorage = (event: Event): void => {
    const { key, newValue } = event as StorageEvent
    if (newValue && key?.startsWith(partingPrefix(name))) onHint()
  }
  const sources: [EventTarget | undefined, string, (event: Event) => void][] = [
    [channel, 'message', onHint],
    [window, 'storage', onStorage],
    [window, 'pagehide', onHide],
    [window, 'pageshow', () => (leaving = false)],
    // A page that was frozen or cached has missed messages.
    [window, 'pageshow', onHint],
    [page.document, 'resume', onHint],
    [page.document, 'visibilitychange', () => leaving || onHint()],
  ]
  for (const [source, event, listener] of sources) source?.addEventListener(event, listener)
  let open = true
  return {
    get leaving() {
      return leaving
    },
    tell() {
      if (open) channel?.postMessage(null)
    },
    close() {
      open = false
      for (const [source, event, listener] of sources) source?.removeEventListener(event, listener)
      clearInterval(poll)
      channel?.close()
    },
  }
}
