import type { Load } from './tracker'

// Each is imported on demand, so that a process holds only its own contestant.
export const trackers: Record<string, () => Promise<{ load: Load }>> = {
  segstore: () => import('./segstore'),
  tanstack: () => import('./tanstack'),
  maps: () => import('./maps'),
}
