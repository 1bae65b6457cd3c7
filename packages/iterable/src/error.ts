/** What went wrong, as a name that programs can rely on. */
export type StoreErrorCode =
  | 'ALREADY_PERSISTED'
  | 'ALREADY_SHARED'
  | 'ALREADY_SYNCED'
  | 'ASYNC_RECIPE'
  | 'CLEARED'
  | 'DAMAGED'
  | 'DISPOSED'
  | 'DUPLICATE_KEY'
  | 'IMPURE_CALLBACK'
  | 'IN_TRANSACTION'
  | 'INVALID_ANSWER'
  | 'INVALID_ITEM'
  | 'INVALID_PATCH'
  | 'INVALID_RECIPE'
  | 'INVALID_SHAPE'
  | 'INVALID_SNAPSHOT'
  | 'KEY_CHANGED'
  | 'MIGRATION_FAILED'
  | 'NEWER_VERSION'
  | 'NOT_SYNCED'
  | 'NO_KEY'
  | 'NO_STORAGE'
  | 'NO_TRANSACTION'
  | 'NOT_A_VALUE'
  | 'NOT_DRAFTABLE'
  | 'NOT_STORABLE'
  | 'NOT_WRITABLE'
  | 'OUT_OF_RANGE'
  | 'STORAGE_FULL'
  | 'TOO_DEEP'
  | 'TOO_MANY_ITEMS'
  | 'TWO_COPIES'
  | 'TWO_STORES'
  | 'UNKNOWN_KEY'
  | 'WRITE_LOOP'

/** One reason why an item fails a schema, as Standard Schema defines it. `path` leads to the field. */
export interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/**
 * A refused read or write. The message names the operation, the value and the remedy.
 *
 * @example if (error instanceof StoreError && error.code === 'DUPLICATE_KEY') flights.upsert(row)
 */
export class StoreError extends Error {
  override readonly name = 'StoreError'
  /** If a written item fails its schema, all the issues that the schema found. */
  declare readonly issues?: readonly SchemaIssue[]

  constructor(
    readonly code: StoreErrorCode,
    message: string,
    options?: { cause?: unknown; issues?: readonly SchemaIssue[] },
  ) {
    super(message, options)
    if (options?.issues) this.issues = options.issues
  }
}
