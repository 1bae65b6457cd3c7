import type { MouseEvent, ReactNode } from 'react'
import { counted } from '../inspector/preview'
import { lastPosition, type Scene, type Session } from '../inspector/session'

export interface TravelProps {
  session: Session
  scene: Scene
}

function placeOf({ away, reel: { entries }, position }: Scene): string {
  if (!away) return 'the present'
  if (position) return `after commit #${entries[position - 1].version}`
  return entries[0] ? `before commit #${entries[0].version - entries[0].count + 1}` : 'its start'
}

/** Says that the page does not show the present, and offers the way back. */
export function Banner({ session, scene }: TravelProps): ReactNode {
  const { away, file, missed } = scene
  if (!away) return null
  function comeBack({ currentTarget }: MouseEvent): void {
    // This button is about to go, and would take the focus with it.
    currentTarget.closest('section')!.querySelector<HTMLElement>('[type=range]')!.focus()
    session.comeBack()
  }
  return (
    <div className="strip banner">
      <span>
        <strong role="status">
          Showing {file === undefined ? 'the past' : `the recording ${file}`}, {placeOf(scene)}.
        </strong>{' '}
        {missed
          ? `${counted(missed, 'commit')} went to the present meanwhile.`
          : 'Writes still go to the present.'}
      </span>
      <button onClick={comeBack}>Return to the present</button>
    </div>
  )
}

export function Slider({ session, scene }: TravelProps): ReactNode {
  const { position, away } = scene
  const last = lastPosition(scene)
  const step = (label: string, to: number, sign: string): ReactNode => {
    const able = to >= 0 && to <= last
    return (
      <button
        className="quiet icon"
        aria-label={label}
        aria-disabled={!able}
        onClick={() => able && session.travel(to)}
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
        aria-valuetext={placeOf(scene)}
        max={last}
        value={position}
        onChange={(event) => session.travel(+event.target.value)}
      />
      <span className="place">{away ? `${position} of ${last}` : 'Present'}</span>
    </footer>
  )
}
