import type { ReactNode } from 'react'
import { remote, signOut } from '../state/remote'
import { store } from '../state/store'

/** Windows share their pending commits, drafts and notices, so this knows of the others' too. */
const hasUnsavedWork = () =>
  remote.status.get().pending > 0 ||
  Object.values(store.drafts.get()).some((text) => text.trim()) ||
  store.notices.get().some(({ text }) => text)

function onClick() {
  if (hasUnsavedWork() && !confirm('Some of your work is not saved. Sign out and lose it?')) return
  signOut().catch(({ message }: Error) =>
    store.notices.upsert({ message: `You are not signed out. ${message}` }),
  )
}

export function SignOutButton(): ReactNode {
  return <button onClick={onClick}>Sign out</button>
}
