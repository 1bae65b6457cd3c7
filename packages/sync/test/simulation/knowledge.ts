import { differences, pick } from './plain'

/**
 * What one client can know of the server: each row as of the latest server time that it has been told of.
 *
 * The model sees the server's times, and a client does not. Where the rules of `sync` must guess the
 * order of two messages and the guess is wrong, the row is `unsure`, and goes unchecked until the next
 * message that settles it. The methods name each such case.
 */
export class Knowledge {
  #entries = new Map()
  /** The client's own clock. */
  #clock = 0
  /** When the latest load that it has taken began. */
  #listed = 0

  constructor(server) {
    this.server = server
  }

  now() {
    return ++this.#clock
  }

  get rows() {
    return new Map(
      [...this.#entries].filter(([, { row }]) => row).map(([key, { row }]) => [key, row]),
    )
  }

  get unsure() {
    return [...this.#entries].filter(([, { unsure }]) => unsure).map(([key]) => key)
  }

  /** A push. An echo that had to wait gives the moment at which it `came`. */
  pushed({ time, rows }, came) {
    for (const { key, row } of rows) {
      const entry = this.#of(key)
      const settles = time >= entry.time && !(entry.heard > came)
      if (!row) entry.changed.exists = this.now()
      this.#learn(entry, row, time, came ?? this.now())
      if (settles) entry.unsure = false
    }
  }

  /** A load that `began` by the client's clock, and that the server read at `time`. */
  loaded(time, began) {
    for (const key of this.server.parts.keys()) {
      const entry = this.#of(key)
      const row = this.server.past[time].get(key)
      const isFresh = Math.max(entry.heard, this.#listed) < began
      const isLater = time >= entry.time
      if (
        !(isFresh && isLater) &&
        this.#differ(entry, row) &&
        !(this.#haveVersions(entry, row) && entry.whole === entry.time)
      ) {
        // A load counts as of its start, but the server may have read it at any time until its end.
        if (isFresh || isLater) entry.unsure = true
        // After an answer without a row, the load may be later in the other fields.
        else if (time > entry.whole && row !== this.server.past[entry.whole]?.get(key))
          entry.unsure = true
      }
      this.#learn(entry, row, time, began)
      if (isFresh && isLater) entry.unsure = false
    }
    this.#listed = Math.max(this.#listed, began)
  }

  /** The answer to one change of a commit that was first `tried` at that moment. Its echo may have come: `echoed`. */
  answered({ type, key, previousKey = key, item, fields = [] }, { time, tried, givesRow, echoed }) {
    const entry = this.#of(key)
    const former = this.#of(previousKey)
    const beneath = former.row ?? entry.row
    let row = this.server.past[time].get(key)
    if (row && !givesRow)
      row = type === 'insert' ? item : beneath && { ...beneath, ...pick(item, fields) }
    const isWhole = givesRow || type === 'remove'

    if (former !== entry) {
      entry.unsure ||= former.unsure
      this.answered({ type: 'remove', key: previousKey }, { time, tried, echoed })
    }
    // An echo orders the answer among pushes, but not against a load that began before it.
    const isOrdered = echoed && (entry.time <= time || entry.heard > echoed)
    if (!isOrdered && !(givesRow && this.#haveVersions(entry, row))) {
      // What has changed since the first try counts as later than the answer, and the rest as earlier.
      const isWrong = (name) => entry.changed[name] > tried !== entry.time >= time
      if (differences(entry.row, row).some(isWrong)) entry.unsure = true
    }
    const { whole } = entry
    if (isWhole || time > entry.time) this.#learn(entry, row, time, this.now())
    else entry.heard = this.now()
    if (isWhole) return
    entry.whole = whole
    for (const name of type === 'insert' ? Object.keys(item) : fields)
      if (name !== 'version') entry.saved[name] = time
  }

  #differ(entry, row) {
    return differences(entry.row, row).length > 0
  }

  #haveVersions(entry, row) {
    return this.server.versioned && entry.row && row
  }

  #learn(entry, row, time, heard) {
    entry.heard = Math.max(entry.heard, heard)
    if (time < entry.time) {
      if (time <= entry.whole || !row || !entry.row) return
      row = {
        ...row,
        ...pick(
          entry.row,
          Object.keys(row).filter((name) => entry.saved[name] > time),
        ),
      }
    }
    for (const name of differences(entry.row, row)) entry.changed[name] = this.now()
    if (entry.unsure) entry.changed.exists = this.now()
    if (!entry.row || entry.unsure) for (const name in row) entry.changed[name] = this.now()
    Object.assign(entry, { row, time: Math.max(time, entry.time), whole: time })
  }

  #of(key) {
    if (!this.#entries.has(key)) {
      // `time` is the server's for the latest news, and `whole` for the latest that gave the whole row.
      // `saved` has it for each field that an answer without a row confirmed. The rest is by the client's clock.
      this.#entries.set(key, {
        row: undefined,
        time: -1,
        whole: -1,
        heard: 0,
        changed: {},
        saved: {},
        unsure: false,
      })
    }
    return this.#entries.get(key)
  }
}
