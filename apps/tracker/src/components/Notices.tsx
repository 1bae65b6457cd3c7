import type { ReactNode } from 'react'
import { useItem, useLive } from 'segstore/react'
import { setDraft } from '../state/actions'
import { store, type Notice } from '../state/store'

/** What went wrong, with any text of the user's that would else be lost. */
export function Notices({ isLoaded }: { isLoaded: boolean }): ReactNode {
  const drafts = Object.entries(useLive(store.drafts))
  return (
    <div className="notices">
      {useLive(store.notices).map((notice, index, rowId) => (
        <Banner key={rowId} {...notice} dismiss={() => store.notices.removeAt(index)} />
      ))}
      {isLoaded && drafts.map(([id, text]) => <StrandedDraft key={id} id={+id} text={text} />)}
    </div>
  )
}

function StrandedDraft({ id, text }: { id: number; text: string }) {
  if (useItem(store.issues, id) || !text) return null
  const message = 'You were writing a comment on an issue that has been deleted.'
  return <Banner message={message} text={text} dismiss={() => setDraft(id, '')} />
}

function Banner({ message, text, dismiss }: Notice & { dismiss: () => void }) {
  return (
    <div className="notice">
      <p role="alert">{message}</p>
      {/* The second click of a double click would hit the next notice. */}
      <button onClick={({ detail }) => detail < 2 && dismiss()}>Dismiss</button>
      {text && <blockquote>{text}</blockquote>}
    </div>
  )
}
