import { useId, useState, type ReactNode } from 'react'
import { MAX_TITLE } from '../model'
import { editIssue, NEW_TITLE, typeTitle } from '../state/actions'
import type { IssueRow } from '../state/views'

/** Saves as the user types. */
export function TitleField({ issue: { id, title } }: { issue: IssueRow }): ReactNode {
  const group = useId()
  // An emptied field is usually on its way to a new title, so it is written only if it is left so.
  // The server refuses that, which shows how a change is taken back.
  const [blank, setBlank] = useState<string>()

  function onChange(text: string) {
    setBlank(text.trim() ? undefined : text)
    if (text.trim()) typeTitle(id, text, group)
  }

  function onBlur() {
    if (blank !== undefined) editIssue(id, { title: blank })
    setBlank(undefined)
  }

  return (
    <textarea
      className="title"
      aria-label="Title"
      rows={1}
      maxLength={MAX_TITLE}
      value={blank ?? title}
      autoFocus={title === NEW_TITLE}
      onFocus={({ target }) => title === NEW_TITLE && target.select()}
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      onChange={({ target }) => onChange(target.value)}
      onBlur={onBlur}
    />
  )
}
