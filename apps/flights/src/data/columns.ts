/** Asks the worker for the row group that holds `row`. */
export interface ColumnsRequest {
  url: string
  row: number
}

/** The file's rows from `start` to `end`, as typed arrays: those cross threads without a copy. */
export interface Columns {
  start: number
  end: number
  date: Float64Array<ArrayBuffer>
  delay: Int32Array<ArrayBuffer>
  distance: Int32Array<ArrayBuffer>
  /** `origin` and `destination` are indexes into `codes`. */
  origin: Uint16Array<ArrayBuffer>
  destination: Uint16Array<ArrayBuffer>
  codes: string[]
}

/** `columns` is undefined past the end of the file. */
export type ColumnsReply = { columns: Columns | undefined } | { error: string }
