import type { FunctionComponent } from 'react'
import type { chat, FetchOlder } from '../../src/lists/Chat'
import type { store } from '../../src/lists/tasks'

declare global {
  interface Window {
    /** The chat's server, which a test provides. */
    fetchOlder: FetchOlder
    /** The stores of the list recipes, each from when its recipe is mounted. */
    messages: typeof chat.messages
    tasks: typeof store.tasks
  }
}

async function mountReact<P extends object>(
  component: FunctionComponent<P>,
  element: HTMLElement,
  props?: P,
) {
  const { createElement } = await import('react')
  const { createRoot } = await import('react-dom/client')
  const root = createRoot(element)
  root.render(createElement(component, props))
  return () => root.unmount()
}

/** Each loads only its own framework, mounts its recipe, and returns what unmounts it. */
export const recipes = {
  async 'TanStack Table'(element) {
    return mountReact((await import('../../src/tables/OrderTable')).OrderTable, element)
  },
  async 'TanStack Virtual'(element) {
    return mountReact((await import('../../src/tables/OrderCards')).OrderCards, element)
  },
  async 'AG Grid'(element) {
    return (await import('../../src/tables/order-grid')).showOrderGrid(element)
  },
  async Chat(element) {
    const { Chat, chat } = await import('../../src/lists/Chat')
    window.messages = chat.messages
    return mountReact(Chat, element, { fetchOlder: window.fetchOlder })
  },
  async Sections(element) {
    window.tasks = (await import('../../src/lists/tasks')).store.tasks
    return mountReact((await import('../../src/lists/Sections')).Sections, element)
  },
  async Selection(element) {
    window.tasks = (await import('../../src/lists/tasks')).store.tasks
    return mountReact((await import('../../src/lists/Selection')).Selection, element)
  },
  async Vue(element) {
    const { createApp } = await import('vue')
    const app = createApp((await import('../../src/frameworks/Orders.vue')).default)
    app.mount(element)
    return () => app.unmount()
  },
  async Svelte(element) {
    const { mount, unmount } = await import('svelte')
    const { default: Orders } = await import('../../src/frameworks/Orders.svelte')
    const component = mount(Orders, { target: element })
    return () => void unmount(component)
  },
  async Solid(element) {
    const { render } = await import('solid-js/web')
    return render((await import('../../src/frameworks/Orders.solid')).Orders, element)
  },
  async Angular(element) {
    // The recipe is compiled ahead of time. This links Angular's own packages, as its CLI would.
    await import('@angular/compiler')
    const { bootstrapApplication } = await import('@angular/platform-browser')
    const { Orders } = await import('../../src/frameworks/orders.component')
    element.append(document.createElement('app-orders'))
    const app = await bootstrapApplication(Orders)
    return () => app.destroy()
  },
} satisfies Record<string, (element: HTMLElement) => Promise<() => void>>

export type Recipe = keyof typeof recipes
