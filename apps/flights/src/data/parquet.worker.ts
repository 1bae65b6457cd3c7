import { asyncBufferFromUrl, parquetScan } from 'hyparquet'
import { compressors } from 'hyparquet-compressors'
import { formatError } from '../format'
import type { Columns, ColumnsReply, ColumnsRequest } from './columns'

async function decode({ url, row }: ColumnsRequest): Promise<Columns | undefined> {
  const scan = await parquetScan({
    // Chromium's HTTP cache is unreliable when several ranges of one file are fetched at once.
    file: await asyncBufferFromUrl({ url, requestInit: { cache: 'no-store' } }),
    compressors,
    parsers: { timestampFromMicroseconds: (micros) => Number(micros) / 1000 },
  })
  const group = scan.ranges.find(({ rowEnd }) => row < rowEnd)
  if (!group) return undefined

  const read = (column: string): Promise<ArrayLike<unknown>> =>
    scan.readColumn({ column, ...group })
  const [date, delay, distance, origin, destination] = await Promise.all(
    ['date', 'delay', 'distance', 'origin', 'destination'].map(read),
  )

  const indexes = new Map<unknown, number>()
  const indexOf = (code: unknown) => indexes.get(code) ?? indexes.set(code, indexes.size).size - 1
  return {
    start: group.rowStart,
    end: group.rowEnd,
    date: Float64Array.from(date, Number),
    delay: Int32Array.from(delay, Number),
    distance: Int32Array.from(distance, Number),
    origin: Uint16Array.from(origin, indexOf),
    destination: Uint16Array.from(destination, indexOf),
    codes: Array.from(indexes.keys(), String),
  }
}

self.onmessage = async ({ data }: MessageEvent<ColumnsRequest>) => {
  try {
    const columns = await decode(data)
    const arrays = Object.values(columns ?? {}).filter((field) => ArrayBuffer.isView(field))
    const transfer = arrays.map((array) => array.buffer)
    self.postMessage({ columns } satisfies ColumnsReply, { transfer })
  } catch (error) {
    self.postMessage({ error: formatError(error) } satisfies ColumnsReply)
  }
}
