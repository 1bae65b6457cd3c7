// The inner loops of a slider drag work on batches of rows, in buffers that stay in the CPU's cache.
//
// - The work is split into two loops. The first only reads the rows' scattered data, so that the CPU
//   can fetch many rows at once. The second decides and counts.
// - The loops compute with 0 and 1, to avoid branches that the CPU cannot predict.
// - Each loop is a small function, called once a batch. V8 optimizes such a function within the first
//   step of a drag, while one long loop stays slow for several steps.
//
// Reads are synchronous, so one set of buffers serves all tables.

export const BATCH_SIZE = 2048

/** Positions, or entries of the log. */
export const batch = /* @__PURE__ */ new Int32Array(BATCH_SIZE)
/** What was read for each row of a batch. */
export const fetched = /* @__PURE__ */ new Int32Array(BATCH_SIZE)
/** The same for numbers that need not be whole. */
export const fetchedFloats = /* @__PURE__ */ new Float64Array(BATCH_SIZE)
