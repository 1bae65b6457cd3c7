import { asyncBufferFromUrl, parquetScan } from 'hyparquet'
import { compressors } from 'hyparquet-compressors'
import { formatError } from '../format'
import type { Columns, ColumnsReply, ColumnsRequest } from './columns'

async function decode({ url, row }: ColumnsRequest): Promise<Columns | undefined> {
  const scan = await parquetScan({
    // When two tabs fetch ranges of one file at once, Chromium's HTTP cache can answer with an empty body.
    file: await asyncBufferFromUrl({ url, requestInit: { cache: 'no-store' } }),
    compressors,
    parsers: { timestampFromMicroseconds: (micros) => Number(micros) / 1000 },
  })
  const group = scan.ranges.find(({ rowEnd }) => row < rowEnd)
  if (!group) return undefined

  const read = async (column: string): Promise<ArrayLike<unknown>> => {
    const values = await scan.readColumn({ column, ...group })
    // hyparquet gives fewer values, and no error, if a download was cut short.
    if (values.length < group.rowEnd - group.rowStart)
      throw new Error('the download was incomplete')
    return values
  }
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
