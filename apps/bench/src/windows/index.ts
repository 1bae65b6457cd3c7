import type { Windows } from './window'

// Each is imported on demand, so that a process holds only its own contestant.
export const windows: Record<string, () => Promise<Windows>> = {
  segstore: () => import('./segstore'),
  zero: () => import('./zero'),
}
