import type { FunctionComponent } from 'react'

async function mountReact(component: FunctionComponent, element: HTMLElement) {
  const { createElement } = await import('react')
  const { createRoot } = await import('react-dom/client')
  const root = createRoot(element)
  root.render(createElement(component))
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
