import {
  commitOf,
  encode,
  isObject,
  TOO_REPETITIVE,
  type StoreLink,
  type Patch,
} from '@segstore/store'
import { changesOf, type Recording } from '../inspector/timeline'
import { classOf, opaqueLabel } from '../preview'
import { TimeSlicer } from '../time-slicer'
import { FORMAT, kindsOf, MAX_BYTES, VERSION } from './format'

const CHUNK_LENGTH = 2 ** 19

function toJson(value: unknown, at: readonly unknown[]): string {
  const labelOrRefuse = (it: unknown, path: readonly unknown[]): string => {
    // A ref or a DOM element has no meaning outside its page. It is written as a label, so that the export still
    // succeeds.
    const label = opaqueLabel(it)
    if (label) return label
    const where = `/${[...at, ...path].map(String).join('/')}`
    if (it === TOO_REPETITIVE) {
      throw new Error(
        `${where} is ${TOO_REPETITIVE.description}, which a recording cannot hold. Store each shared object once, and refer to it by key.`,
      )
    }
    const kind = isObject(it) ? `an instance of ${classOf(it)}` : `a ${typeof it}`
    throw new Error(
      `${where} is ${kind}, which a recording cannot hold. Keep plain data, Dates, Maps, Sets and bigints in the store.`,
    )
  }
  return JSON.stringify(encode(value, labelOrRefuse))
}

function patchToJson({ op, path, value }: Patch): string {
  const rest = op === 'remove' ? '' : `,"value":${toJson(value, path)}`
  return `{"op":"${op}","path":${toJson(path, [])}${rest}}`
}

/** Writes a recording as a file, with a line for each row and patch. Throws if the file could not be imported again. */
export async function writeRecording(
  link: StoreLink,
  recording: Recording,
  signal?: AbortSignal,
): Promise<Blob> {
  const slicer = new TimeSlicer(signal)
  const chunks: Blob[] = []
  let bytes = 0
  let tooLarge =
    'the state alone is over 256 MB, which is more than can be imported. Export from a store with fewer rows.'

  let pending = ''
  const flush = (): void => {
    const chunk = new Blob([pending])
    if ((bytes += chunk.size) > MAX_BYTES) throw new Error(tooLarge)
    chunks.push(chunk)
    pending = ''
  }
  const write = (text: string): void => {
    if ((pending += text).length > CHUNK_LENGTH) flush()
  }
  const writeArray = async <T>(
    items: readonly T[],
    toText: (item: T, index: number) => string,
  ): Promise<void> => {
    write('[')
    await slicer.inChunks(items, (chunk, start) =>
      chunk.forEach((item, offset) => {
        const index = start + offset
        write(`${index ? ',' : ''}\n${toText(item, index)}`)
      }),
    )
    write('\n]')
  }

  const kinds = JSON.stringify(Object.fromEntries(kindsOf(link)))
  write(`{"format":"${FORMAT}","version":${VERSION},\n"parts":${kinds},\n"state":{`)
  for (const [index, [name, version]] of [...recording.start].entries()) {
    write(`${index ? ',' : ''}\n${JSON.stringify(name)}:`)
    if (link.parts.get(name)!.single) write(toJson(version.at(0).item, [name]))
    else await writeArray(version.toArray(), (row, at) => toJson(row, [name, at]))
  }
  flush()

  tooLarge =
    'with its commits the recording is over 256 MB, which is more than can be imported. Clear the timeline, and repeat only the steps that matter.'
  write('},\n"commits":[')
  for (const [index, entry] of recording.entries.entries()) {
    const { version, count, label, origin, time } = entry
    const head = JSON.stringify({ version, count, label, origin, time }).slice(0, -1)
    write(`${index ? ',' : ''}\n${head},"patches":`)
    const { patches } = commitOf({ changes: changesOf(link, entry), version })
    await writeArray(patches, patchToJson)
    write('}')
  }
  write(']}\n')
  flush()
  return new Blob(chunks, { type: 'application/json' })
}
