import type { Measurement } from '../measurement'
import { app } from './app'
import { bulk } from './bulk'
import { burst } from './burst'
import { chain } from './chain'
import { drag } from './drag'
import { edits } from './edits'
import { facets } from './facets'
import { flat } from './flat'
import { fresh } from './fresh'
import { heap } from './heap'
import { indexing } from './indexing'
import { interfaces } from './interfaces'
import { joins } from './joins'
import { load } from './load'
import { lookups } from './lookups'
import { relations } from './relations'
import { search } from './search'
import { seglist } from './seglist'
import { server } from './server'
import { shapes } from './shapes'
import { sharing } from './sharing'
import { size } from './size'
import { sort } from './sort'
import { sqlite } from './sqlite'
import { storage } from './storage'
import { structure } from './structure'
import { windows } from './windows'

/**
 * Every measurement, in the order of the tables. To add one, list it here: the options, the tables
 * and CI follow. Import what it measures inside `run`, as the main process loads this list too.
 */
export const measurements: Measurement[] = [
  ...windows,
  ...interfaces,
  ...edits,
  ...structure,
  ...load,
  heap,
  ...flat,
  ...bulk,
  ...facets,
  ...search,
  ...shapes,
  ...drag,
  ...sort,
  fresh,
  ...burst,
  ...lookups,
  ...indexing,
  ...relations,
  ...joins,
  ...server,
  ...seglist,
  chain,
  size,
  ...app,
  ...storage,
  ...sqlite,
  ...sharing,
]
