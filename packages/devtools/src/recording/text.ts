import { FORMAT, MAX_BYTES } from './format'

const SAVE_AGAIN = 'Save it as UTF-8, or export it again.'

/** JSON starts with an ASCII character, so even without a byte-order mark its zeros tell the encoding. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  if ((a === 0 && b === 0 && c !== undefined && d) || (a && c === 0 && d === 0))
    throw new Error(`it is binary, or text in UTF-32. ${SAVE_AGAIN}`)
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le'
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8'
}

function textOf(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  const decoder = new TextDecoder(encoding, { fatal: true })
  try {
    // As a stream, so that a file which ends inside a character counts as cut short.
    return decoder.decode(bytes, { stream: true })
  } catch (cause) {
    const fault = `it is not valid ${encoding.toUpperCase()}: it is binary, or in a legacy code page.`
    throw new Error(`${fault} ${SAVE_AGAIN}`, { cause })
  }
}

/** The JSON of a file in UTF-8 or UTF-16. */
export async function readJson(file: Blob): Promise<unknown> {
  if (file.size > MAX_BYTES) {
    throw new Error(
      `it is ${Math.ceil(file.size / 2 ** 20)} MB, and the limit is 256 MB. If an editor has saved it again, use the file as it was exported.`,
    )
  }
  const text = textOf(new Uint8Array(await file.arrayBuffer()))
  if (!/\S/.test(text)) throw new Error('it is empty. Export it again.')
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw new Error(
      text.includes(FORMAT)
        ? `it is damaged: its JSON is cut short or malformed (${(cause as Error).message}). Export it again.`
        : 'it is not JSON, and so not a recording. Choose a file that the Inspector exported.',
      { cause },
    )
  }
}
