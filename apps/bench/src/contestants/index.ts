import type { Open } from './contestant'

// Each is imported on demand, so that a process holds only its own contestant.
export const stores: Record<string, () => Promise<{ open: Open }>> = {
  segstore: () => import('./segstore'),
  tanstack: () => import('./tanstack'),
  tinybase: () => import('./tinybase'),
  mobx: () => import('./mobx'),
  zustand: () => import('./zustand'),
  elf: () => import('./elf'),
}

export const NAMES: Record<string, string> = {
  segstore: 'Segstore',
  zero: 'Zero',
  tanstack: 'TanStack DB',
  tinybase: 'TinyBase',
  mobx: 'MobX',
  zustand: 'Zustand + Immer',
  elf: 'Elf',
  immer: 'Immer',
  array: 'Array',
  ix: 'IxJS',
  crossfilter: 'crossfilter2',
  flexsearch: 'FlexSearch',
  minisearch: 'MiniSearch',
  ufuzzy: 'uFuzzy',
  filtered: 'With `filtered`',
  loop: 'Loop',
  maps: 'Maps',
  whole: 'One IndexedDB value',
  bare: 'A bare UPDATE',
  yarray: 'Y.Array of Y.Maps',
  raw: 'Raw rows',
}

export const nameOf = (contestant: string): string => NAMES[contestant] ?? contestant

const BASELINES = ['loop', 'maps', 'array', 'raw', 'bare', 'whole', 'filtered']

/** Whether a contestant is another library, rather than Segstore or code written for one task. */
export const isPeer = (contestant: string): boolean =>
  contestant !== 'segstore' && !BASELINES.includes(contestant)
