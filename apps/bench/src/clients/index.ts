import type { Connect } from './client'

// Each is imported on demand, so that a process holds only its own contestant.
export const clients: Record<string, () => Promise<{ connect: Connect }>> = {
  segstore: () => import('./segstore'),
  tanstack: () => import('./tanstack'),
}
