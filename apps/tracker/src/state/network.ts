// The way to the server. The switch in the header makes it slow or cuts it, which a real app leaves out.
import { delay, EMPTY, filter, identity, Observable, retry, switchMap, tap, timeout } from 'rxjs'
import type { Push } from '../model'
import { store } from './store'

const SLOW_MS = 2000
/** Twice the pause between the server's pings. */
const PATIENCE_MS = 30_000

export async function request(path: string, init: RequestInit): Promise<Response> {
  if (store.network.get() === 'slow') await new Promise((resolve) => setTimeout(resolve, SLOW_MS))
  // `isUnsent` tells `sync` that the server has seen nothing, so an undo can still cancel the commit.
  if (store.network.get() === 'offline')
    throw Object.assign(new Error('The network is switched off'), { isUnsent: true })
  return fetch(path, init)
}

export async function get<T>(path: string, signal: AbortSignal): Promise<T> {
  const response = await request(path, {
    // Rows from the HTTP cache would undo the edits saved since, and would outlast a sign-out.
    cache: 'no-store',
    signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]),
  })
  if (!response.ok) throw new Error(`The server answered ${response.status}`)
  return (await response.json()) as T
}

const connection = new Observable<Push | 'open' | 'ping'>((subscriber) => {
  const source = new EventSource('/api/events')
  source.onopen = () => {
    store.isCutOff.set(false)
    subscriber.next('open')
  }
  source.onmessage = ({ data }: MessageEvent<string>) => subscriber.next(JSON.parse(data) as Push)
  source.addEventListener('ping', () => subscriber.next('ping'))
  // An EventSource would connect again by itself, but not after an HTTP error such as a proxy's 502.
  source.onerror = () => subscriber.error(new Error('The event stream broke'))
  return () => source.close()
}).pipe(
  timeout(PATIENCE_MS),
  tap({ error: () => store.isCutOff.set(true) }),
  retry({ delay: 1000 }),
  filter((event) => event !== 'ping'),
)

/** The server's pushes, and `'open'` each time that the connection is made. */
export const events = store.network.pipe(
  switchMap((network) =>
    network === 'offline' ? EMPTY : connection.pipe(network === 'slow' ? delay(SLOW_MS) : identity),
  ),
)
