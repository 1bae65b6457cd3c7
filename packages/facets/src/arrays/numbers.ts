export type NumberArray = Uint16Array | Int32Array | Float64Array

/** Returns `array` if it has at least this length, and otherwise a longer copy. */
export function grown(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array
  const longer = new Int32Array(Math.max(length, array.length + (array.length >> 1) + 16))
  longer.set(array)
  return longer
}

/**
 * A growing list of numbers, in the narrowest typed array that holds them all. There are only three kinds,
 * because V8 reads arrays much more slowly in a loop that has met more than four.
 */
export class Numbers {
  data: NumberArray
  size = 0

  constructor(capacity: number) {
    this.data = new Uint16Array(capacity)
  }

  push(value: number): void {
    const index = this.size++
    if (index === this.data.length)
      this.#move(this.data.constructor as never, index + (index >> 1) + 16)
    this.data[index] = value
    if (this.data[index] === value || this.data instanceof Float64Array) return
    this.#move(value === (value | 0) ? Int32Array : Float64Array, this.data.length)
    this.data[index] = value
  }

  pushAll({ data }: Numbers, start: number, end: number): void {
    const size = this.size + end - start
    const { length } = this.data
    const wider = data.BYTES_PER_ELEMENT > this.data.BYTES_PER_ELEMENT ? data : this.data
    if (wider !== this.data || size > length)
      this.#move(wider.constructor as never, size > length ? size + (size >> 1) : length)
    this.data.set(data.subarray(start, end), this.size)
    this.size = size
  }

  #move(Kind: new (length: number) => NumberArray, capacity: number): void {
    const data = new Kind(capacity)
    data.set(this.data.subarray(0, this.size))
    this.data = data
  }
}
