// The way to the server. The switch in the header makes it slow or cuts it, which a real app leaves out.
import { delay, EMPTY, filter, identity, Observable, retry, switchMap, timeout } from 'rxjs'
import type { Push } from '../model'
import { store } from './store'

const SLOW_MS = 2000
/** Twice the pause between the server's pings. */
const PATIENCE_MS = 30_000

/** `fetch`, which gives up on a server that does not answer. */
export async function request(
  path: string,
  init: RequestInit & { signal: AbortSignal },
): Promise<Response> {
  if (store.network.get() === 'slow') await new Promise((resolve) => setTimeout(resolve, SLOW_MS))
  if (store.network.get() === 'offline') throw new Error('The network is switched off')
  const signal = AbortSignal.any([init.signal, AbortSignal.timeout(PATIENCE_MS)])
  return fetch(path, { ...init, signal })
}

const connection = new Observable<Push | 'open' | 'ping'>((subscriber) => {
  const source = new EventSource('/api/events')
  source.onopen = () => subscriber.next('open')
  source.onmessage = ({ data }: MessageEvent<string>) => subscriber.next(JSON.parse(data) as Push)
  source.addEventListener('ping', () => subscriber.next('ping'))
  // An EventSource would connect again by itself, but not after an HTTP error such as a proxy's 502.
  source.onerror = () => subscriber.error(new Error('The event stream broke'))
  return () => source.close()
}).pipe(
  timeout(PATIENCE_MS),
  retry({ delay: 1000 }),
  filter((event) => event !== 'ping'),
)

/** The server's pushes, and `'open'` each time that the connection is made. */
export const events = store.network.pipe(
  switchMap((network) =>
    network === 'offline' ? EMPTY : connection.pipe(network === 'slow' ? delay(SLOW_MS) : identity),
  ),
)
