/**
 * The server's "no". Throw it from `save` to take the commit back, or return it in the place of one
 * change's row. Any other error means "not now", and the commit is sent again.
 *
 * @example if (response.status === 422) throw new Refusal(await response.text())
 */
export class Refusal extends Error {
  override readonly name = 'Refusal'
}
