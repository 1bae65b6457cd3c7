import type { ReactNode } from 'react'
import { startOver } from '../state/startOver'
import { Button } from './Button'

const QUESTION = 'Start over in every tab? All edits and added flights will be lost.'

export function StartOverButton(): ReactNode {
  return <Button onClick={() => confirm(QUESTION) && void startOver()}>Start over</Button>
}
