import { useId, useState, type ReactNode } from 'react'
import { MAX_TITLE, oneLine } from '../model'
import { editIssue, NEW_TITLE } from '../state/actions'
import { store } from '../state/store'
import type { IssueRow } from '../state/views'

/** Saves as the user types. While the field is blank, the issue has the title from before the typing. */
export function TitleField({ issue: { id, title } }: { issue: IssueRow }): ReactNode {
  const group = useId()
  const [lastEdit, setLastEdit] = useState<{ before: string; typed: string; saved: string }>()
  // A title from elsewhere, as from another window, ends the edit.
  const edit = lastEdit?.saved === title ? lastEdit : { before: title, typed: title }

  function onChange(field: HTMLTextAreaElement) {
    const typed = oneLine(field.value)
    // If React replaced the text, the cursor would jump to the end.
    const cursor = field.selectionEnd
    if (typed !== field.value) Object.assign(field, { value: typed, selectionEnd: cursor })

    const saved = typed.trim() ? typed : edit.before
    setLastEdit({ before: edit.before, typed, saved })
    // Keystrokes share a group, so they are one step of undo, and those not yet sent go as one.
    store.update(() => editIssue(id, { title: saved }), { group })
  }

  return (
    <textarea
      className="title"
      aria-label="Title"
      rows={1}
      maxLength={MAX_TITLE}
      value={edit.typed}
      placeholder={title}
      autoFocus={title === NEW_TITLE}
      onFocus={({ target }) => title === NEW_TITLE && target.select()}
      onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      onChange={({ target }) => onChange(target)}
      onBlur={() => setLastEdit(undefined)}
    />
  )
}
