import { formatError } from '../format'
import { session } from './session'
import { clearAndReload } from './storage'

/** Goes back to the flights that the board opens with. */
export async function startOver(): Promise<void> {
  session.update(() => {
    session.busy.set('Starting over…')
    session.failure.set(null)
  })
  try {
    await clearAndReload()
  } catch (error) {
    session.busy.set(null)
    session.failure.set({
      message: 'The board could not start over.',
      hint: formatError(error),
      retry: () => void startOver(),
    })
  }
}
