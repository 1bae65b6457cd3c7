import { byRange, byTest, byText, byValue, byValues, faceted } from 'segstore/facets'

// One filter bar with every kind of facet, and the same on plain arrays as its users would describe it.

/** A stable sort, with `null` last in both directions. */
function sortBy(items, key, direction) {
  const compare = (a, b) => (+(a > b) - +(a < b)) * (direction === 'asc' ? 1 : -1)
  const keyed = items.filter((it) => key(it) !== null).sort((a, b) => compare(key(a), key(b)))
  return [...keyed, ...items.filter((it) => key(it) === null)]
}

const isCommon = (row) => row.n % 5 !== 0
const colorOf = (row) => row.color
const dateOf = (row) => (row.n % 13 ? new Date(row.n * 1000) : null)
const testFor = (by) => (by ? (row) => row.id % by !== 0 : null)

/** What the bar is put on. Each keeps rows writable. */
export const sources = {
  collection: { live: ({ rows }) => rows, plain: ({ rows }) => rows },
  filtered: {
    live: ({ rows }) => rows.filteredMut(isCommon),
    plain: ({ rows }) => rows.filter(isCommon),
  },
  reversed: { live: ({ rows }) => rows.reversedMut(), plain: ({ rows }) => rows.toReversed() },
  sorted: {
    live: ({ rows, choices }) =>
      rows.sortedByMut(
        (row) => row.n % 50,
        choices.select((it) => it.direction),
      ),
    plain: ({ rows, choices }) => sortBy(rows, (row) => row.n % 50, choices.direction),
  },
  switched: {
    live: ({ rows, choices }) =>
      choices
        .select((it) => it.direction)
        .switchView((way) => (way === 'asc' ? rows : rows.reversedMut())),
    plain: ({ rows, choices }) => (choices.direction === 'asc' ? rows : rows.toReversed()),
  },
  // A row takes the color of another, so that one edit changes many.
  extended: {
    live: ({ rows }) =>
      rows.extendedMut((row) => ({ color: rows.byKey(row.n % 9).select((it) => it?.color) })),
    plain({ rows }) {
      const colors = new Map(rows.map((row) => [row.id, row.color]))
      return rows.map((row) => ({ ...row, color: colors.get(row.n % 9) }))
    },
  },
}

export function facetsOf(source, { choices }) {
  const choice = (name) => choices.select((it) => it[name])
  return faceted(source, {
    color: byValue(colorOf, choice('colors')),
    anyTag: byValues((row) => row.tags, choice('anyTags')),
    allTags: byValues((row) => row.tags, choice('allTags'), { match: 'all' }),
    n: byRange((row) => row.n, choice('range')),
    date: byRange(dateOf, choice('dates'), { inclusive: true }),
    text: byText((row) => [row.title, row.tags], choice('query')),
    part: byText((row) => row.title, choice('part'), { match: 'anywhere' }),
    test: byTest(choice('by').select(testFor)),
  })
}

const orNull = (key) => (key === undefined || key !== key ? null : key)
/** The model reads the same few thousand texts at every turn, so each is split once. */
const wordsByText = new Map()
function wordsOf(text) {
  const joined = Array.isArray(text) ? text.join(' ') : text
  if (!wordsByText.has(joined))
    wordsByText.set(joined, joined.toLowerCase().replaceAll('é', 'e').match(/\w+/g) ?? [])
  return wordsByText.get(joined)
}
const textsOf = (row) => [wordsOf(row.title), wordsOf(row.tags)]
const within = (key, [from, to], isBelow) =>
  (from === null && to === null) ||
  (key !== null && (from === null || key >= from) && (to === null || isBelow(key, to)))

export function modelOf(source, choices) {
  const { colors, anyTags, allTags, range, dates, query, part, by } = choices
  const typed = [...new Set(wordsOf(query))]
  const tests = {
    color: (row) => !colors.length || colors.map(orNull).includes(orNull(row.color)),
    anyTag: (row) => !anyTags.length || anyTags.some((tag) => row.tags.includes(tag)),
    allTags: (row) => allTags.every((tag) => row.tags.includes(tag)),
    n: (row) => !range || within(row.n, range, (a, b) => a < b),
    date: (row) => !dates || within(dateOf(row), dates, (a, b) => a <= b),
    text: (row) =>
      typed.every((it) =>
        textsOf(row)
          .flat()
          .some((word) => word.startsWith(it)),
      ),
    part: (row) =>
      wordsOf(part).every((it) => wordsOf(row.title).some((word) => word.includes(it))),
    test: testFor(by) ?? (() => true),
  }
  const passing = (except) =>
    source.filter((row) => Object.keys(tests).every((name) => name === except || tests[name](row)))
  const keys = {
    color: [(row) => [orNull(row.color)], colors.map(orNull)],
    anyTag: [(row) => row.tags, anyTags],
    allTags: [(row) => row.tags, allTags],
    n: [(row) => [row.n], []],
    date: [(row) => (dateOf(row) ? [dateOf(row)] : []), []],
  }
  const rows = passing()
  return {
    rows,
    sorted: (key, direction) => sortBy(rows, key, direction),
    totals(name, of = () => 1, bin = (key) => key) {
      const [keysOf, chosen] = keys[name]
      const binsOf = (row) => new Set(keysOf(row).map(bin))
      const totals = new Map([...source.flatMap(keysOf), ...chosen].map((key) => [bin(key), 0]))
      for (const row of passing(name === 'allTags' ? undefined : name))
        for (const key of binsOf(row)) totals.set(key, totals.get(key) + (of(row) ?? 0))
      return sortBy([...totals], ([key]) => key, 'asc').map(([key, value]) => ({ key, value }))
    },
    ranked() {
      const whole = (row) => typed.filter((it) => textsOf(row).flat().includes(it)).length
      const inTitle = (row) =>
        typed.filter((it) =>
          textsOf(row).flat().includes(it)
            ? textsOf(row)[0].includes(it)
            : textsOf(row)[0].some((word) => word.startsWith(it)),
        ).length
      return rows.toSorted((a, b) => whole(b) - whole(a) || inTitle(b) - inTitle(a))
    },
  }
}
