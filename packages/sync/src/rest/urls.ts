/** A URL without its query and fragment. React Native's `URL` cannot take one apart, so these work on text. */
export const pathOf = (url: string): string => url.split(/[?#]/, 1)[0]

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // Expected: a URIError. A "%" that starts no escape stands for itself.
    return text
  }
}

/** The decoded segments of a URL's path. */
const segmentsOf = (url: string): string[] =>
  pathOf(url)
    .replace(/^([a-z]+:)?\/\/[^/]*/i, '')
    .split('/')
    .filter(Boolean)
    .map(decoded)

const LONE_SURROGATE = /[\ud800-\udfff]/u

/**
 * Whether a key can be a segment of a path. `fetch` resolves "." and "..", even when they are escaped, so
 * those and "" would address the whole collection, or what lies above it.
 */
export const fitsInPath = (key: unknown): boolean =>
  typeof key === 'string'
    ? !/^\.{0,2}$/.test(key) && !LONE_SURROGATE.test(key)
    : Number.isFinite(key) || typeof key === 'bigint' || typeof key === 'boolean'

/** The URL of one row. It keeps the trailing slash and the query of its collection's URL. */
export function rowUrl(collectionUrl: string, key: unknown): string {
  const path = pathOf(collectionUrl)
  const segment = fitsInPath(key) ? encodeURIComponent(key as string) : '..'
  return `${path}${path.endsWith('/') ? `${segment}/` : `/${segment}`}${collectionUrl.slice(path.length)}`
}

/** Whether a URL's path has the ".." that `rowUrl` puts for a key which does not fit. */
export const leavesCollection = (url: string): boolean => pathOf(url).includes('/..')

/** Whether an answer came from the path that was asked for. A `fetch` of the app's own may add a prefix. */
export const isSamePath = (asked: string, answered: string): boolean =>
  `/${segmentsOf(answered).join('/')}`.endsWith(`/${segmentsOf(asked).join('/')}`)

/** The key that a `Location` names, as text: 7 of `/issues/7`, `/issues?id=7`, or PostgREST's `/issues?id=eq.7`. */
export function keyInLocation(
  location: string,
  collectionUrl: string,
  field: string,
): string | undefined {
  const segments = segmentsOf(location)
  const collection = segmentsOf(collectionUrl).at(-1)
  if (segments.length > 1 && segments.at(-2) === collection) return segments.at(-1)
  const query = location.split('#', 1)[0].slice(pathOf(location).length + 1)
  const parameter = query.split('&').find((it) => it.startsWith(`${field}=`))
  if (parameter) return decoded(parameter.slice(field.length + 1)).replace(/^eq\./, '')
  return segments.at(-1) === collection ? undefined : segments.at(-1)
}
