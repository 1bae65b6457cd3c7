import type { MouseEvent, ReactNode } from 'react'
import { lastPosition, type PanelState, type Session } from '../inspector/session'
import { counted } from './counts'

export interface TravelProps {
  session: Session
  panel: PanelState
}

function positionText({
  isTravelling,
  recording: { entries },
  position,
  shownBy,
}: PanelState): string {
  if (!isTravelling) return 'the present'
  if (position) return `after commit #${entries[position - 1].version}`
  if (shownBy) return 'outside this timeline'
  return entries[0] ? `before commit #${entries[0].version - entries[0].count + 1}` : 'its start'
}

/** Says that the page does not show the present, and offers the way back. */
export function Banner({ session, panel }: TravelProps): ReactNode {
  const { isTravelling, file, missed, shownBy } = panel
  if (!isTravelling) return null
  function returnToPresent({ currentTarget }: MouseEvent): void {
    // This button is about to go, and would take the focus with it.
    currentTarget.closest('section')!.querySelector<HTMLElement>('[type=range]')!.focus()
    session.returnToPresent()
  }
  return (
    <div className="strip banner">
      <span>
        <strong role="status">
          {shownBy ? `${shownBy} is showing` : 'Showing'}{' '}
          {file === undefined ? 'the past' : `the recording ${file}`}, {positionText(panel)}.
        </strong>{' '}
        The page takes no input.
        {missed > 0 && ` ${counted(missed, 'commit')} went to the present meanwhile.`}
      </span>
      <button onClick={returnToPresent}>Return to the present</button>
    </div>
  )
}

export function Slider({ session, panel }: TravelProps): ReactNode {
  const { position, isTravelling } = panel
  const last = lastPosition(panel)
  const step = (label: string, to: number, sign: string): ReactNode => {
    const able = to >= 0 && to <= last
    return (
      <button
        className="quiet icon"
        aria-label={label}
        aria-disabled={!able}
        onClick={() => able && session.travelBy(to - position)}
      >
        {sign}
      </button>
    )
  }
  return (
    <footer>
      {step('Step back', position - 1, '‹')}
      {step('Step forward', position + 1, '›')}
      <input
        type="range"
        aria-label="Time travel"
        aria-valuetext={positionText(panel)}
        max={last}
        value={position}
        onChange={(event) => session.travel(+event.target.value)}
      />
      <span className="place">{isTravelling ? `${position} of ${last}` : 'Present'}</span>
    </footer>
  )
}
