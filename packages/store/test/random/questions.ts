import { combine } from 'segstore'
import { groups, hashOf, sortBy } from '../../../../tooling/steps'

// Lookups and live callbacks, in the form of `steps`. The question is the store's `size`.

const twin = (view, name, writable) => view[writable ? `${name}Mut` : name].bind(view)
const n = (r) => r.n
const isMissing = (key) => key == null || Number.isNaN(key)
const holey = (modulus) => (r) => (r.n % 9 ? r.n % modulus : [undefined, null, NaN][(r.n % 4) % 3])
const coarse = (k) => holey([3, 13][k % 2])

/** Each lookup's key function, its arguments for a question, and the keys that those admit. */
const lookups = {
  equal: {
    keyOf: coarse,
    args: [(q) => (q % 5 === 4 ? null : q % 3)],
    admits: (key, wanted) => (isMissing(key) ? isMissing(wanted) : key === wanted),
  },
  oneOf: {
    keyOf: coarse,
    args: [(q) => [q % 13, 2, q % 3, NaN, 1].slice(q % 2, q % 7)],
    admits: (key, wanted) => (isMissing(key) ? wanted.some(isMissing) : wanted.includes(key)),
  },
  between: {
    keyOf: (k) => holey([1000, 700][k % 2]),
    args: [
      (q) => (q % 7 ? q % 500 : undefined),
      (q) => (q % 11 ? (q % 500) + [550, 450, 650, 550, 20][q % 5] : undefined),
    ],
    admits: (key, from = -Infinity, to = Infinity) => !isMissing(key) && from <= key && key < to,
  },
}

/** `how` is how it gets its arguments: plain, live, or by a new lookup in one index for each question. */
function lookup(name, how) {
  const { keyOf, args, admits } = lookups[name]
  return {
    reads: 'eager',
    writable: true,
    live(v, k, { size }, w) {
      const index = twin(v, 'indexedBy', w)(keyOf(k))
      const ask = (q) => index[name](...args.map((of) => of(q)))
      if (how === 'Live') return index[name](...args.map((of) => size.select(of)))
      return how ? size.switchView(ask) : ask(k)
    },
    plain(a, k, { size }) {
      const given = args.map((of) => of(how ? size : k))
      const found = a.filter((r) => admits(keyOf(k)(r), ...given))
      return sortBy(found, keyOf(k), 'asc')
    },
  }
}

/** Tests that differ in a few rows, in most rows, or in one long run of them. */
const testFor = (k) => (q) =>
  [(r) => r.n >= q % 500, (r) => r.n % 5 !== q % 5, (r) => r.id < q || r.id > q + 200][k % 3]
const keyFor = (q) => [n, holey(13), (r) => r.id, () => 0][q % 4]
const comparatorFor = (q) => (a, b) => (a.n % (q + 2)) - (b.n % (q + 2))
const directionsFor = (q) => [['desc', 'asc'], ['asc', 'desc'], ['desc'], []][q % 4]
const places = [holey(3), (r) => r.n % 50]

const steps = {
  ...Object.fromEntries(
    Object.keys(lookups).flatMap((name) =>
      ['', 'Live', 'Switched'].map((how) => [name + how, lookup(name, how)]),
    ),
  ),
  liveTest: {
    reads: 'itemwise',
    writable: true,
    live: (v, k, { size }, w) => twin(v, 'filtered', w)(size.select(testFor(k))),
    plain: (a, k, { size }) => a.filter(testFor(k)(size)),
  },
  switchedTest: {
    reads: 'itemwise',
    writable: true,
    live: (v, k, { size }, w) => size.switchView((q) => twin(v, 'filtered', w)(testFor(k)(q))),
    plain: (a, k, { size }) => a.filter(testFor(k)(size)),
  },
  switchedAmongKeptFilters: {
    reads: 'itemwise',
    writable: true,
    live(v, k, { size }, w) {
      const filters = [0, 1, 2].map((nth) => twin(v, 'filtered', w)(testFor(k)(nth * 101)))
      return size.switchView((q) => filters[q % 3])
    },
    plain: (a, k, { size }) => a.filter(testFor(k)((size % 3) * 101)),
  },
  sortedLiveComparator: {
    reads: 'eager',
    writable: true,
    live: (v, _, { size }, w) => twin(v, 'sorted', w)(size.select(comparatorFor)),
    plain: (a, _, { size }) => a.toSorted(comparatorFor(size)),
  },
  sortedByLiveKey: {
    reads: 'eager',
    writable: true,
    live: (v, k, { size }, w) =>
      twin(v, 'sortedBy', w)(size.select(keyFor), k % 2 ? 'asc' : 'desc'),
    plain: (a, k, { size }) => sortBy(a, keyFor(size), k % 2 ? 'asc' : 'desc'),
  },
  sortedByDirections: {
    reads: 'eager',
    writable: true,
    live: (v, k, { size }, w) =>
      twin(
        v,
        'sortedBy',
        w,
      )(
        (r) => places.map((of) => of(r)),
        k % 2 ? directionsFor(k >> 1) : size.select(directionsFor),
      ),
    plain(a, k, { size }) {
      const [first = 'asc', second = 'asc'] = directionsFor(k % 2 ? k >> 1 : size)
      return sortBy(sortBy(a, places[1], second), places[0], first)
    },
  },
}

const names = Object.keys(steps)
const nth = (k) => steps[names[k % names.length]]
const groupKey = (k) => (k % 2 ? (r) => r.n % 3 : (r) => `${r.n % 13}`)
const parity = (r) => r.n % 2
const row = (id, sum) => ({ id, n: sum % 1000, tags: [] })
const ofGroup = ({ key, value }) => row(key, hashOf(value, n))

export const questions = {
  ...steps,
  /** A count needs no group's list, so edits pile up until a question asks for one. */
  countedGroups: {
    reads: 'eager',
    live: (v, k, { size }) =>
      v
        .groupedBy(groupKey(k), (g) => size.switchView((q) => (q % 3 === 1 ? g.sum(n) : g.count())))
        .mapped(({ key, value }) => row(+key, value)),
    plain: (a, k, { size }) =>
      groups(a, groupKey(k)).map(([key, items]) =>
        row(+key, size % 3 === 1 ? items.reduce((sum, r) => sum + r.n, 0) : items.length),
      ),
  },
  /** Two of the steps above on each group. */
  askedInGroups: {
    live: (v, k, env) =>
      v
        .groupedBy(parity, (g) =>
          nth(k)
            .live(nth(k >> 4).live(g, k, env), k, env)
            .taken(40),
        )
        .mapped(ofGroup),
    plain: (a, k, env) =>
      groups(a, parity).map(([key, items]) => {
        const value = nth(k)
          .plain(nth(k >> 4).plain(items, k, env), k, env)
          .slice(0, 40)
        return ofGroup({ key, value })
      }),
  },
  /** Each group looks up its size in an index that all share. */
  askedByGroups: {
    live(v, k) {
      const index = v.indexedBy(coarse(k))
      const summarize = (g) => {
        const found = index.equal(g.count().select((count) => count % 3))
        return combine({ own: g.sum(n), found: found.sum(n) }, ({ own, found }) => own + found)
      }
      return v.groupedBy(parity, summarize).mapped(({ key, value }) => row(key, value))
    },
    plain: (a, k) =>
      groups(a, parity).map(([key, items]) => {
        const found = a.filter((r) => coarse(k)(r) === items.length % 3)
        return row(
          key,
          [...items, ...found].reduce((sum, r) => sum + r.n, 0),
        )
      }),
  },
}
