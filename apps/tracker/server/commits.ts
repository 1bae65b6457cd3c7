import { messages, type PGlite } from '@electric-sql/pglite'
import { ZodError } from 'zod'
import type { Outcome } from '../src/model.ts'
import { writeChanges } from './changes.ts'
import { Refused, type Commit } from './input.ts'

type Answer = { outcomes: Outcome[] } | { refusal: string }

/**
 * Saves a commit whole or not at all, and only once. Its answer is stored in the same transaction,
 * so a repeat gets that answer and changes nothing.
 */
export function saveCommit(
  db: PGlite,
  { id, changes }: Commit,
): Promise<Answer & { isRepeat?: true }> {
  return db.transaction(async (tx) => {
    const earlier = await tx.sql<{ answer: Answer }>`select answer from commits where id = ${id}`
    if (earlier.rows.length > 0) return { ...earlier.rows[0].answer, isRepeat: true }

    let answer: Answer
    await tx.exec('savepoint changes')
    try {
      answer = { outcomes: await writeChanges(tx, changes) }
      await tx.exec('set constraints all immediate')
    } catch (error) {
      answer = { refusal: reasonToRefuse(error) }
      await tx.exec('rollback to changes')
    }
    await tx.sql`insert into commits values (${id}, ${answer})`
    return answer
  })
}

/** Throws again what is the server's own fault: the client then keeps the commit, and retries. */
function reasonToRefuse(error: unknown): string {
  if (error instanceof Refused) return error.message
  if (error instanceof ZodError) {
    const [{ code, path, message }] = error.issues
    return code === 'invalid_format' ? message : `${path.join('.')}: ${message}`
  }
  if (error instanceof messages.DatabaseError) {
    if (error.code === '23503') return 'There is no such team or parent issue.'
    // Postgres's classes 22 and 23 are bad data, such as a NUL in a text, and broken constraints.
    if (/^2[23]/.test(error.code ?? '')) return `That cannot be stored: ${error.message}.`
  }
  throw error
}
