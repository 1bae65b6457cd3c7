import type { Core, PartInfo } from '@segstore/store'

export const FORMAT = 'segstore-recording'
export const VERSION = 1
export const MAX_BYTES = 256 * 2 ** 20

export function kindsOf({ parts }: Core): Map<string, PartInfo['kind']> {
  return new Map(
    [...parts].map(([name, { single, keys }]) => [
      name,
      single ? 'value' : keys ? 'keyed' : 'collection',
    ]),
  )
}
