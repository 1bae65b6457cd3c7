import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { formatNumber } from '../format'
import { SPEEDS } from '../mode'
import { hasEnded, setPlaying, setSpeed } from '../state/feed'
import { session } from '../state/session'
import { Button } from './Button'
import { Icon } from './Icon'
import { NumberSelect } from './NumberSelect'

export function FeedControls(): ReactNode {
  const { playing, perSecond } = useLive(session.feed)
  const ended = useLive(hasEnded)
  const hasAirports = useLive(session.airports).size > 0
  return (
    <div className="feed">
      <Button
        className="button primary"
        disabled={ended || !hasAirports}
        onClick={() => setPlaying(!playing)}
      >
        <Icon name={playing ? 'pause' : 'play'} />
        {ended ? 'Feed ended' : playing ? 'Pause feed' : 'Play feed'}
      </Button>
      <NumberSelect
        label="Speed"
        value={perSecond}
        options={SPEEDS}
        format={(n) => `${formatNumber(n)} a second`}
        onChange={setSpeed}
      />
    </div>
  )
}
