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
  /** The shared board's round in which it arrived, unless that was the first. */
  round?: number
}

/** The row group that was read last. */
let columns: Columns | undefined
let decoding: Promise<Columns | undefined> | undefined

/** Gives the file's flights from an id on, in time order: at most `limit`, and none past its end. */
export async function readFlights(
  firstId: number,
  limit: number,
  signal: AbortSignal,
): Promise<Flight[]> {
  const start = firstId - 1
  while (!columns || start < columns.start || start >= columns.end) {
    decoding ??= decodeInWorker(start, signal).finally(() => (decoding = undefined))
    columns = await decoding
    if (!columns) return []
  }
  const flights: Flight[] = []
  const end = Math.min(start + limit, columns.end)
  for (let row = start; row < end; row++) flights.push(flightAt(columns, row))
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
function decodeInWorker(row: number, signal: AbortSignal): Promise<Columns | undefined> {
  const worker = new Worker(new URL('./parquet.worker.ts', import.meta.url), { type: 'module' })
  return new Promise<Columns | undefined>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<ColumnsReply>) =>
      'error' in data ? reject(new Error(data.error)) : resolve(data.columns)
    worker.onerror = () => reject(new Error('the decoder did not start'))
    signal.onabort = () => reject(new Error('the download was stopped'))
    worker.postMessage({ url, row } satisfies ColumnsRequest)
  }).finally(() => worker.terminate())
}
