import { isObject } from '../checks'
import type { Plan } from '../plan'
import { mapped } from './mapped'

export function cloned<T>(source: Plan<T>): Plan<T> {
  return mapped(source, (item) => (isObject(item) ? structuredClone(item) : item))
}
