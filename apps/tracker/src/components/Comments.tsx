import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { MAX_COMMENT } from '../model'
import { addComment, setDraft } from '../state/actions'
import { store } from '../state/store'
import { selectedComments, type IssueRow } from '../state/views'
import { PendingMark } from './IssueParts'

const TOO_LONG = `A comment has at most ${MAX_COMMENT.toLocaleString('en')} characters.`
const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' })

export function Comments({ issue: { id, commentCount } }: { issue: IssueRow }): ReactNode {
  const comments = useLive(selectedComments)
  const draft = useLive(store.drafts)[id] ?? ''
  const text = draft.trim()
  const canPost = text !== '' && text.length <= MAX_COMMENT
  const isOffline = useLive(store.network) === 'offline'
  const missing = commentCount - comments.size
  const rest = missing === 1 ? '1 comment' : `${missing} comments`
  return (
    <section className="comments" aria-labelledby="comments">
      <h3 id="comments">Comments</h3>
      {missing > 0 && (
        <p className="missing">{isOffline ? `Go online to load ${rest}.` : `Loading ${rest}…`}</p>
      )}
      <ol>
        {comments.map(({ text, writtenAt, isPending }, _, rowId) => (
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
          if (canPost) addComment(id, text)
        }}
      >
        <textarea
          aria-label="New comment"
          placeholder="Write a comment"
          value={draft}
          onChange={({ target }) => setDraft(id, target.value)}
        />
        <button aria-disabled={!canPost}>Comment</button>{' '}
        <small role="status">{text.length > MAX_COMMENT && TOO_LONG}</small>
      </form>
    </section>
  )
}
