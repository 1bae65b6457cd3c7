import { checkFunction } from './checks'

/** Makes the function that a step calls with its object keys. It warns once, at the first array or Date. */
export function keyWarning(step: string): (key: unknown) => void {
  let warned = false
  return (key) => {
    if (warned || !(Array.isArray(key) || key instanceof Date)) return
    warned = true
    console.warn(
      `${step}: a key is ${key instanceof Date ? 'a Date' : 'an array'}. It equals no other, whatever it holds. Make the key with compoundKey().`,
    )
  }
}

/** Checks a key function, and makes it warn of a key that compares by identity. */
export function checkKeyOf<T, K>(
  step: string,
  keyOf: (item: T) => K,
  warn = keyWarning(step),
): (item: T) => K {
  checkFunction(step, keyOf)
  return (item) => {
    const key = keyOf(item)
    if (typeof key === 'object') warn(key)
    return key
  }
}
