import { describe, expect, it } from 'vitest'
import { extract } from '../examples/extract.ts'
import { load } from '../examples/run.ts'
import { typeErrors } from '../examples/type-errors.ts'

const block = (code, info = 'ts') => `\`\`\`${info}\n${code}\n\`\`\`\n`
const page = (...blocks) => extract('page.md', blocks.join(''))
const run = async (...blocks) => (await load(page(...blocks)[0])).finish()

describe('an example in the docs', () => {
  it.each([
    ['an expression', '1 + 1 // => 2', '1 + 1 // => 3'],
    ['a declaration', 'const a = [1] // => [1]', "const a = [1] // => ['1']"],
    [
      'a chain',
      "'ab'\n  .split('')\n// => ['a',\n// 'b']",
      "'ab'\n  .split('')\n// => ['a',\n// 'c']",
    ],
    ['a line before a bracket', '1 // => 1\n;[2] // => [2]', '1 // => 2\n;[2] // => [2]'],
    ['a name', 'Array(-1) // throws RangeError', 'Array(-1) // throws TypeError'],
    ['a message', 'Array(-1) // throws array length', 'Array(1) // throws array length'],
    [
      'a loop',
      'for (const n of [-1]) {\nArray(n)\n} // throws Range',
      'for (const n of [1]) {\nArray(n)\n} // throws Range',
    ],
    [
      'a code',
      "await Promise.reject({ code: 'FULL' }) // throws FULL",
      "await Promise.reject({ code: 'FULL' }) // throws EMPTY",
    ],
  ])('passes only when its claim about %s is true', async (_, right, wrong) => {
    await expect(run(block(right))).resolves.toBeUndefined()
    await expect(run(block(wrong))).rejects.toThrow(/^page\.md:\d+: [Ee]xpected/)
  })

  it('fails when a claim never runs', async () => {
    await expect(run(block('function f() {\n1 // => 1\n}'))).rejects.toThrow(':3: this line never')
  })

  it.each(['const a = [\n1, // => 1\n]', '1 // => one or two', '// => 1\nArray(1)'])(
    'fails when the claim in %j cannot be checked',
    (code) => expect(run(block(code))).rejects.toThrow('write "expression // => value"'),
  )

  it('goes on in a continued block, with the line numbers of the page', async () => {
    const blocks = [block('const a = 1'), block('ls', 'sh'), block('a // => 2', 'ts continued')]
    await expect(run(...blocks)).rejects.toThrow('page.md:8: Expected')
  })

  it('cannot be skipped', () => {
    expect(() => page(block('1', 'ts skip'))).toThrow('only "continued"')
    expect(page(block('1', 'typescript'), block('1', 'tsx'))).toHaveLength(2)
  })

  it('is type-checked strictly, apart from the others', () => {
    const examples = page(block('const a = 1'), block('const a: number = null'))
    expect(typeErrors(examples)).toEqual([expect.stringMatching(/^page\.md:5: Type 'null'/)])
  })
})
