import { decode } from '@segstore/store'
import { fromBase64 } from './base64'
import { viewNamed } from './views'

/** These are written as the store's `encode` writes them. */
const PRIMITIVE_TAGS: unknown[] = ['undefined', 'number', 'bigint']

function check(holds: unknown): asserts holds {
  if (!holds) throw new SyntaxError('Segstore did not write this value.')
}

function listOf(json: unknown, length?: number): unknown[] {
  check(Array.isArray(json) && json.length === (length ?? json.length))
  return json
}

class Reader {
  /** The objects so far, in the order in which they ended, which is how a `ref` numbers them. */
  private readonly objects: unknown[] = []

  /** Returns the value that parsed JSON stands for. It reuses the JSON's own objects and arrays. */
  value(json: unknown): unknown {
    if (typeof json !== 'object' || !json) return json
    let value = json as Record<string, unknown>
    if (Array.isArray(json)) json.forEach((item, index) => (json[index] = this.value(item)))
    else if (!Object.hasOwn(json, '$')) for (const key in value) value[key] = this.value(value[key])
    else if (PRIMITIVE_TAGS.includes(value.$)) return decode(json)
    else if (value.$ === 'ref') return this.earlier(value.v)
    else value = this.tagged(value.$, value.v) as typeof value
    this.objects.push(value)
    return value
  }

  private earlier(number: unknown): unknown {
    check(typeof number === 'number' && number in this.objects)
    return this.objects[number]
  }

  private tagged(tag: unknown, content: unknown): unknown {
    if (tag === 'Map') return new Map(this.pairs(content))
    if (tag === 'Set') return new Set(listOf(content).map((member) => this.value(member)))
    if (tag === 'object') return Object.fromEntries(this.pairs(content))
    if (tag === 'boxed') return Object(this.value(content))
    if (tag === 'RegExp') return new RegExp(...(listOf(content, 2) as [string, string]))
    if (tag === 'Date') {
      const time = this.value(content)
      check(typeof time === 'number')
      return new Date(time)
    }
    if (tag === 'array') {
      const [length, pairs] = listOf(content, 2)
      // Assigning a key named `__proto__` would set the array's prototype.
      const fields = Object.getOwnPropertyDescriptors(Object.fromEntries(this.pairs(pairs)))
      return Object.defineProperties(new Array(length), fields)
    }
    check(typeof content === 'string')
    const { buffer } = fromBase64(content)
    if (tag === 'ArrayBuffer') return buffer
    const View = viewNamed(String(tag))
    check(View)
    return new View(buffer)
  }

  private pairs(json: unknown): [string, unknown][] {
    return listOf(json).map((pair) => listOf(pair, 2).map((it) => this.value(it)) as never)
  }
}

/** Reads what `stringifyRecord` wrote, and throws on anything else. */
export function parseRecord(text: string): unknown {
  const json: unknown = JSON.parse(text)
  // Quotes inside a string are escaped, so text without `"$"` has no tag, and needs no walk.
  return text.includes('"$"') ? new Reader().value(json) : json
}
