// Hands the tests the store, and a way to mount each recipe.
import { inspect } from 'segstore'
import * as orders from '../../src/orders'
import { recipes, type Recipe } from './recipes'

const app = {
  ...orders,
  async mount(name: Recipe) {
    app.unmount = await recipes[name](document.querySelector('main')!)
  },
  unmount() {},
  subscribers: () => inspect(orders.store).views.reduce((sum, view) => sum + view.subscribers, 0),
}

declare global {
  interface Window {
    app: typeof app
  }
}
window.app = app
