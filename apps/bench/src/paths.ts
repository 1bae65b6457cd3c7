import path from 'node:path'

// Only the main process uses these, and it runs from apps/bench/dist.
export const app = path.resolve(import.meta.dirname, '..')
export const root = path.resolve(app, '../..')
export const node24 = path.join(app, 'node24/node_modules/node')
export const cache = path.join(app, '.cache')
