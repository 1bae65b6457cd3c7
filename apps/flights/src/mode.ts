/** Whether the board is shared through a Yjs server, as `npm run start:shared` has it. */
export const IS_SHARED = import.meta.env.MODE === 'shared'

// Everyone holds the whole Yjs document, and a joiner downloads it, so a shared board stays small.
export const FIRST_FLIGHTS = IS_SHARED ? 10_000 : 100_000
export const MAX_FLIGHTS = IS_SHARED ? 20_000 : Infinity
export const SPEEDS = IS_SHARED ? [1, 10, 100] : [1, 10, 100, 1000]

// Each tick of anyone's feed is a message that everyone renders, and a busy page cannot skip one.
export const MAX_TICKS_PER_SECOND = IS_SHARED ? 2 : 10

export const STORAGE_NAME = IS_SHARED ? 'shared-flights' : 'flights'
