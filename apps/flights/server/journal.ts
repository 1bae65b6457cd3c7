import { appendFileSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import * as Y from 'yjs'

// The file has a Yjs update on each line. Each is written at once, so the server can stop at any time.
const toLine = (update: Uint8Array) => `${Buffer.from(update).toString('base64')}\n`

export function appendToJournal(file: string, update: Uint8Array): void {
  appendFileSync(file, toLine(update))
}

/** Reads the file into a document, and writes it back as one update. */
export function readJournal(file: string, doc: Y.Doc): void {
  if (!existsSync(file)) return
  // What follows the last line break is nothing, or a write that was cut off.
  const lines = readFileSync(file, 'utf8').split('\n').slice(0, -1)
  try {
    for (const line of lines) Y.applyUpdate(doc, Buffer.from(line, 'base64'))
  } catch (cause) {
    throw new Error(`${file} is damaged. Delete it, and the browsers send their copies.`, { cause })
  }
  writeFileSync(`${file}.new`, toLine(Y.encodeStateAsUpdate(doc)))
  renameSync(`${file}.new`, file)
}
