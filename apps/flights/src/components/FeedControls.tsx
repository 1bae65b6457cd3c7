import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { formatNumber } from '../format'
import { setPlaying, setSpeed } from '../state/feed'
import { session } from '../state/session'
import { Icon } from './Icon'
import { NumberSelect } from './NumberSelect'

export function FeedControls(): ReactNode {
  const { playing, perSecond, ended } = useLive(session.feed)
  const hasLoaded = useLive(() => session.origins.select((codes) => codes.length > 0), [])
  return (
    <div className="feed">
      <button
        className="button primary"
        disabled={ended || !hasLoaded}
        onClick={() => setPlaying(!playing)}
      >
        <Icon name={playing ? 'pause' : 'play'} />
        {ended ? 'Feed ended' : playing ? 'Pause feed' : 'Play feed'}
      </button>
      <NumberSelect
        label="Speed"
        value={perSecond}
        options={[1, 10, 100, 1000]}
        format={(n) => `${formatNumber(n)} a second`}
        onChange={setSpeed}
      />
    </div>
  )
}
