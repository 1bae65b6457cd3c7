import type { Measurement } from '../measurement'
import { app } from './app'
import { bulk } from './bulk'
import { chain } from './chain'
import { edits } from './edits'
import { flat } from './flat'
import { heap } from './heap'
import { load } from './load'
import { seglist } from './seglist'
import { sharing } from './sharing'
import { size } from './size'
import { storage } from './storage'
import { structure } from './structure'

/**
 * Every measurement, in the order of the tables. To add one, list it here: the options, the tables
 * and CI follow. Import what it measures inside `run`, as the main process loads this list too.
 */
export const measurements: Measurement[] = [
  ...edits,
  ...structure,
  ...load,
  ...heap,
  ...flat,
  ...bulk,
  ...seglist,
  chain,
  size,
  ...app,
  ...storage,
  ...sharing,
]
