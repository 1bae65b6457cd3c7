import { collection, createStore, range } from 'segstore'

export const STATUSES = ['To do', 'Doing', 'In review', 'Done']
export type Task = { id: string; title: string; status: string }
export type Section = { status: string; collapsed: boolean }

const tasks = range(0, 100_000).mapped((n): Task => {
  return { id: `t${n}`, title: `Task ${String(n).padStart(5, '0')}`, status: STATUSES[n % 4] }
})
const sections = STATUSES.map((status): Section => ({ status, collapsed: false }))

export const store = createStore({
  tasks: collection({ items: tasks }).keyedBy((task) => task.id),
  sections: collection({ items: sections }).keyedBy((section) => section.status),
})
