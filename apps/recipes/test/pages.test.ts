import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { readRecipes } from '../../../tooling/examples/extract.ts'

const src = path.join(import.meta.dirname, '../src')
const recipes = readRecipes()

it.each(recipes)('$page prints $file as it is tested', ({ file, code }) => {
  expect(code).toBe(readFileSync(path.join(src, file), 'utf8').replaceAll('\r\n', '\n'))
})

it('every recipe is on a page', () => {
  const files = readdirSync(src, { recursive: true, encoding: 'utf8' }).filter(path.extname)
  expect(new Set(recipes.map(({ file }) => path.normalize(file)))).toEqual(new Set(files))
})
