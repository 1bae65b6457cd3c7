import url from 'vega-datasets/data/flights-3m.parquet?url'
import type { Columns, ColumnsReply, ColumnsRequest } from './columns'

export interface Flight {
  /** The flight's row number in the file, from 1. */
  id: number
  /** Milliseconds since the epoch. */
  date: number
  /** Minutes; negative when early. */
  delay: number
  /** Miles. */
  distance: number
  origin: string
  destination: string
}

let cursor = 0
let columns: Columns | undefined
let decoding: Promise<Columns | undefined> | undefined

/**
 * Gives the next flights of the file, in time order and each only once: at most `limit`, and none
 * when the file has run out. A failed call skips nothing, so it can be tried again.
 */
export async function nextFlights(limit: number): Promise<Flight[]> {
  while (!columns || cursor >= columns.end) {
    decoding ??= decodeInWorker(cursor).finally(() => (decoding = undefined))
    columns = await decoding
    if (!columns) return []
  }
  const flights: Flight[] = []
  const end = Math.min(cursor + limit, columns.end)
  while (cursor < end) flights.push(flightAt(columns, cursor++))
  return flights
}

function flightAt(columns: Columns, row: number): Flight {
  const i = row - columns.start
  return {
    id: row + 1,
    date: columns.date[i],
    delay: columns.delay[i],
    distance: columns.distance[i],
    origin: columns.codes[columns.origin[i]],
    destination: columns.codes[columns.destination[i]],
  }
}

// A worker lives for one row group, so its memory is given back and a retry starts clean.
function decodeInWorker(row: number): Promise<Columns | undefined> {
  const worker = new Worker(new URL('./parquet.worker.ts', import.meta.url), { type: 'module' })
  return new Promise<Columns | undefined>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<ColumnsReply>) =>
      'error' in data ? reject(new Error(data.error)) : resolve(data.columns)
    worker.onerror = () => reject(new Error('the decoder did not start'))
    worker.postMessage({ url, row } satisfies ColumnsRequest)
  }).finally(() => worker.terminate())
}
