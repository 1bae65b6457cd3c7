/** Does what Vue's `markRaw` does. Behind a proxy, private fields throw, and `reactive` would wrap all that it reaches. */
export function keepFromVue(object: object): void {
  Object.defineProperty(object, '__v_skip', { value: true })
}
