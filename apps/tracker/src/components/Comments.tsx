import { useState, type ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { MAX_COMMENT } from '../model'
import { addComment } from '../state/actions'
import { selectedComments } from '../state/views'
import { PendingMark } from './IssueParts'

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' })

export function Comments({ issueId }: { issueId: number }): ReactNode {
  const [draft, setDraft] = useState('')
  return (
    <section className="comments" aria-labelledby="comments">
      <h3 id="comments">Comments</h3>
      <ol>
        {useLive(selectedComments).map(({ text, writtenAt, isPending }, _, rowId) => (
          <li key={rowId}>
            <time dateTime={writtenAt}>{dates.format(new Date(writtenAt))}</time>
            <PendingMark isPending={isPending} />
            <p>{text}</p>
          </li>
        ))}
      </ol>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          if (draft.trim()) addComment(issueId, draft.trim())
          setDraft('')
        }}
      >
        <textarea
          aria-label="New comment"
          placeholder="Write a comment"
          required
          maxLength={MAX_COMMENT}
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
        />
        <button>Comment</button>
      </form>
    </section>
  )
}
