import { createRequire } from 'node:module'
import path from 'node:path'

/** The `exports` of vega-datasets hide its data folder, so this goes there from its entry file. */
export const dataFile = (name: string): string =>
  path.resolve(createRequire(import.meta.url).resolve('vega-datasets'), '../../data', name)
