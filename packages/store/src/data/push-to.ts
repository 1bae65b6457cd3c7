/** Adds a value to the list that a Map or WeakMap has for a key, or starts that list. */
export function pushTo<K, V>(
  lists: { get(key: K): V[] | undefined; set(key: K, list: V[]): unknown },
  key: K,
  value: V,
): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}
