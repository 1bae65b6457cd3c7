import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { IS_SHARED } from '../mode'
import { isCutOff } from '../state/session'
import { startOver } from '../state/startOver'
import { Button } from './Button'

const QUESTION = `Start over ${IS_SHARED ? 'for everyone' : 'in every tab'}? All edits and added flights will be lost.`

export function StartOverButton(): ReactNode {
  return (
    <Button disabled={useLive(isCutOff)} onClick={() => confirm(QUESTION) && void startOver()}>
      Start over
    </Button>
  )
}
