import fc from 'fast-check'
import { combine } from 'segstore'

// Every live step beside the same step on a plain array. Each keeps items of the form { id, n, tags },
// so that any step can follow any other. `k` is the step's random argument. `env` holds the store's
// other parts: live for the live step, and plain for the array's.

const row = (id, n) => ({ id, n, tags: [] })
const twin = (view, name, writable) => view[writable ? `${name}Mut` : name].bind(view)
const stopAt = (items, test) => {
  const index = items.findIndex((item) => !test(item))
  return index < 0 ? items.length : index
}
const count = (k) => [0, 1, 3, 50, 700, 2500, Infinity][k % 7]
const common = (k) => (r) => r.n % 5 !== k % 5
const rare = (k) => (r) => r.n % 97 === k % 97
const mostly = (k) => (r) => r.n !== k
const bump = (k) => (r) => ({ ...r, n: (r.n * 7 + k) % 1000 })
const sometimes = (test) => (r) => (test(r) ? row(r.id, r.n + 1) : undefined)
const ofTags = (r) => r.tags.map((tag) => row(r.id, tag))
const ofIndexed = ([index, r]) => ({ ...r, n: (r.n + index) % 1000 })
const ofPair = ([a, b]) => ({ ...a, n: (a.n + (b?.n ?? 1)) % 1000 })
const zip = (a, b) => a.slice(0, b.length).map((item, index) => [item, b[index]])

const n = (r) => r.n
const total = (a) => a.reduce((sum, r) => sum + r.n, 0)
const modulo = (k) => (r) => r.n % [2, 13, 1000][k % 3]
const holey = (k) => (r) => (r.n % 9 ? modulo(k)(r) : [undefined, null, NaN][(r.n % 4) % 3])
const missing = (key) => key == null || Number.isNaN(key)
const sortBy = (a, key, direction) => [
  ...a
    .filter((r) => !missing(key(r)))
    .sort((x, y) => (key(x) - key(y)) * (direction === 'asc' ? 1 : -1)),
  ...a.filter((r) => missing(key(r))),
]
const directionOf = (k) => (k % 2 ? 'asc' : 'desc')
const groups = (a, key) => {
  const map = new Map()
  for (const r of a) if (!map.get(key(r))?.push(r)) map.set(key(r), [r])
  return [...map]
}
const ofGroup =
  (digest) =>
  ({ key, value }) =>
    row(key, digest(value) % 1000)
const hash = (h, r) => (h * 31 + r.n) % 1_000_003
const hashOf = (items) => [...items].reduce(hash, 0)
const joinKey = (r) => r.n % 150
const join = (a, b, unmatched) => {
  const partners = new Map(groups(b, joinKey))
  return a.flatMap((r) => (partners.get(joinKey(r)) ?? unmatched).map((it) => ofPair([r, it])))
}

/** Steps with a writable twin. */
const twins = {
  filtered: {
    live: (v, k, _, w) => twin(v, 'filtered', w)(common(k)),
    plain: (a, k) => a.filter(common(k)),
  },
  filteredRare: {
    live: (v, k, _, w) => twin(v, 'filtered', w)(rare(k)),
    plain: (a, k) => a.filter(rare(k)),
  },
  reversed: { live: (v, _, __, w) => twin(v, 'reversed', w)(), plain: (a) => a.toReversed() },
  fused: { live: (v, _, __, w) => twin(v, 'fused', w)(), plain: (a) => a },
  taken: {
    live: (v, k, _, w) => twin(v, 'taken', w)(count(k)),
    plain: (a, k) => a.slice(0, count(k)),
  },
  takenLive: {
    live: (v, _, env, w) => twin(v, 'taken', w)(env.size),
    plain: (a, _, env) => a.slice(0, env.size),
  },
  skipped: {
    live: (v, k, _, w) => twin(v, 'skipped', w)(count(k)),
    plain: (a, k) => a.slice(count(k)),
  },
  skippedLive: {
    live: (v, _, env, w) => twin(v, 'skipped', w)(env.size),
    plain: (a, _, env) => a.slice(env.size),
  },
  takenWhile: {
    live: (v, k, _, w) => twin(v, 'takenWhile', w)(mostly(k)),
    plain: (a, k) => a.slice(0, stopAt(a, mostly(k))),
  },
  skippedWhile: {
    live: (v, k, _, w) => twin(v, 'skippedWhile', w)(mostly(k)),
    plain: (a, k) => a.slice(stopAt(a, mostly(k))),
  },
  steppedBy: {
    live: (v, k, _, w) => twin(v, 'steppedBy', w)(1 + (k % 4)),
    plain: (a, k) => a.filter((_, index) => index % (1 + (k % 4)) === 0),
  },
  steppedByLive: {
    live: (v, _, env, w) => twin(v, 'steppedBy', w)(env.size.select((size) => size + 1)),
    plain: (a, _, env) => a.filter((_, index) => index % (env.size + 1) === 0),
  },
  sorted: {
    live: (v, k, _, w) => twin(v, 'sorted', w)((a, b) => modulo(k)(a) - modulo(k)(b)),
    plain: (a, k) => sortBy(a, modulo(k), 'asc'),
  },
  sortedBy: {
    live: (v, k, _, w) => twin(v, 'sortedBy', w)(holey(k), directionOf(k)),
    plain: (a, k) => sortBy(a, holey(k), directionOf(k)),
  },
  sortedByLive: {
    live: (v, k, env, w) => twin(v, 'sortedBy', w)(modulo(k), env.size.select(directionOf)),
    plain: (a, k, env) => sortBy(a, modulo(k), directionOf(env.size)),
  },
  chained: {
    live: (v, _, env, w) => twin(v, 'chained', w)(env.other),
    plain: (a, _, env) => [...a, ...env.other],
  },
  chainedToItself: {
    live: (v, _, __, w) => twin(v, 'chained', w)(twin(v, 'reversed', w)()),
    plain: (a) => [...a, ...a.toReversed()],
  },
  switched: {
    live: (v, _, env, w) =>
      env.size.switchView((size) =>
        size % 3 ? twin(v, 'filtered', w)(common(size)) : twin(v, 'reversed', w)(),
      ),
    plain: (a, _, { size }) => (size % 3 ? a.filter(common(size)) : a.toReversed()),
  },
}

/** Steps that make new values. */
const makers = {
  mapped: { live: (v, k) => v.mapped(bump(k)), plain: (a, k) => a.map(bump(k)) },
  filterMapped: {
    live: (v, k) => v.filterMapped(sometimes(common(k))),
    plain: (a, k) => a.map(sometimes(common(k))).filter(Boolean),
  },
  mappedWhile: {
    live: (v, k) => v.mappedWhile(sometimes(mostly(k))),
    plain: (a, k) => a.slice(0, stopAt(a, mostly(k))).map(sometimes(mostly(k))),
  },
  flatMapped: { live: (v) => v.flatMapped(ofTags), plain: (a) => a.flatMap(ofTags) },
  flattened: { live: (v) => v.mapped(ofTags).flattened(), plain: (a) => a.flatMap(ofTags) },
  enumerated: {
    live: (v) => v.enumerated().mapped(ofIndexed),
    plain: (a) => [...a.entries()].map(ofIndexed),
  },
  zipped: {
    live: (v, _, env) => v.zipped(env.other).mapped(ofPair),
    plain: (a, _, env) => zip(a, env.other).map(ofPair),
  },
  zippedWithItself: {
    live: (v) => v.zipped(v.skipped(1)).mapped(ofPair),
    plain: (a) => zip(a, a.slice(1)).map(ofPair),
  },
  distinctBy: {
    live: (v, k) => v.distinctBy(modulo(k)),
    plain: (a, k) => groups(a, modulo(k)).map(([, items]) => items[0]),
  },
  groupedBy: {
    live: (v, k) => v.groupedBy(modulo(k)).mapped(ofGroup(hashOf)),
    plain: (a, k) => groups(a, modulo(k)).map(([key, items]) => row(key, hashOf(items) % 1000)),
  },
  groupedSum: {
    live: (v, k) => v.groupedBy(modulo(k), (g) => g.sum(n)).mapped(ofGroup(Number)),
    plain: (a, k) => groups(a, modulo(k)).map(([key, items]) => row(key, total(items) % 1000)),
  },
  groupedTop: {
    live: (v, _, env) =>
      v.groupedBy(modulo(1), (g) => g.sortedBy(n, 'desc').taken(env.size)).mapped(ofGroup(hashOf)),
    plain: (a, _, env) =>
      groups(a, modulo(1)).map(([key, items]) =>
        row(key, hashOf(sortBy(items, n, 'desc').slice(0, env.size)) % 1000),
      ),
  },
  ungrouped: {
    live: (v, k, env) =>
      v
        .groupedBy(modulo(k), (g) =>
          env.size.switchView((size) => (size % 2 ? g.reversed() : g.sortedBy(n))),
        )
        .flatMapped(({ value }) => (value.size % 5 ? value : value.toArray())),
    plain: (a, k, env) =>
      groups(a, modulo(k)).flatMap(([, items]) =>
        env.size % 2 ? items.toReversed() : sortBy(items, n, 'asc'),
      ),
  },
  groupedTwice: {
    live: (v) =>
      v
        .groupedBy(modulo(0), (g) =>
          g
            .groupedBy(modulo(1), (h) => combine([h.count(), g.sum(n)], (x, y) => x * y))
            .sum((it) => it.value + it.key),
        )
        .mapped(ofGroup(Number)),
    plain: (a) =>
      groups(a, modulo(0)).map(([key, items]) => {
        const keys = groups(items, modulo(1)).reduce((sum, [key]) => sum + key, 0)
        return row(key, (items.length * total(items) + keys) % 1000)
      }),
  },
  joined: {
    live: (v, _, env) => v.joined(env.other.taken(200), joinKey, joinKey).mapped(ofPair),
    plain: (a, _, env) => join(a, env.other.slice(0, 200), []),
  },
  leftJoined: {
    live: (v, _, env) =>
      v.leftJoined(env.other.reversed().taken(200), joinKey, joinKey).mapped(ofPair),
    plain: (a, _, env) => join(a, env.other.toReversed().slice(0, 200), [undefined]),
  },
  joinedToItself: {
    live: (v) => v.leftJoined(v.taken(30), joinKey, joinKey).mapped(ofPair),
    plain: (a) => join(a, a.slice(0, 30), [undefined]),
  },
  chainedToArray: {
    live: (v, k) => v.chained([row(-1, k), row(-2, 0)]),
    plain: (a, k) => [...a, row(-1, k), row(-2, 0)],
  },
}

const steps = { ...twins, ...makers }

const chainOf = (table) =>
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(table)), fc.nat(999)), { maxLength: 5 })

export const anyChain = chainOf(steps)
export const writableChain = chainOf(twins)

/** The view after each step, the source first. */
export function liveChain(store, chain, writable = false) {
  const views = [store.rows]
  for (const [name, k] of chain) views.push(steps[name].live(views.at(-1), k, store, writable))
  return views
}

export function plainChain(state, chain) {
  const arrays = [state.rows]
  for (const [name, k] of chain) arrays.push(steps[name].plain(arrays.at(-1), k, state))
  return arrays
}

const best = (a, sign) => a.reduce((x, r) => (!x || sign * r.n < sign * x.n ? r : x), undefined)

/** Every live result beside its value for a plain array. */
export const results = {
  items: [(v) => v.select((snapshot) => snapshot.toArray()), (a) => a],
  firstFew: [(v) => v.taken(5).toArray(), (a) => a.slice(0, 5)],
  lastFew: [(v) => v.reversed().taken(5).toArray(), (a) => a.toReversed().slice(0, 5)],
  count: [(v) => v.count(), (a) => a.length],
  first: [(v) => v.first(), (a) => a[0]],
  last: [(v) => v.last(), (a) => a.at(-1)],
  at: [(v) => v.at(70), (a) => a[70]],
  fromEnd: [(v) => v.at(-70), (a) => a.at(-70)],
  find: [(v) => v.find(rare(3)), (a) => a.find(rare(3))],
  some: [(v) => v.some(rare(4)), (a) => a.some(rare(4))],
  every: [(v) => v.every(mostly(5)), (a) => a.every(mostly(5))],
  sum: [(v) => v.sum(n), total],
  mean: [(v) => v.mean(n), (a) => (a.length ? total(a) / a.length : undefined)],
  min: [(v) => v.min(n), (a) => best(a, 1)?.n],
  max: [(v) => v.max(n), (a) => best(a, -1)?.n],
  minBy: [(v) => v.minBy(n), (a) => best(a, 1)],
  maxBy: [(v) => v.maxBy(n), (a) => best(a, -1)],
  fold: [(v) => v.fold(0, hash), (a) => a.reduce(hash, 0)],
  aggregate: [
    (v) =>
      v.aggregate(
        '',
        (r) => `${r.n % 10}`,
        (a, b) => a + b,
      ),
    (a) => a.map((r) => r.n % 10).join(''),
  ],
}
