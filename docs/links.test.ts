import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { expect, it } from 'vitest'
import { root } from '../tooling/examples/extract.ts'

const read = (file) => readFileSync(path.join(root, file), 'utf8')
const proseOf = (page) => read(page).replace(/^ *```.*?^ *```/gms, '')

/** The files under a folder, without what is installed, built or hidden. */
function filesIn(folder) {
  return readdirSync(path.join(root, folder))
    .filter((name) => !/^(\.|node_modules$|dist$|test-results$)/.test(name))
    .map((name) => path.posix.join(folder, name))
    .flatMap((file) => (statSync(path.join(root, file)).isDirectory() ? filesIn(file) : [file]))
}

/** As GitHub names them: a repeated heading gets a number. */
function anchorsOf(page) {
  const seen = new Map()
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) => {
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
    const earlier = seen.get(slug) ?? 0
    seen.set(slug, earlier + 1)
    return earlier ? `${slug}-${earlier}` : slug
  })
}

function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, 'code')
  return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(#[^)]*)?\)/g)].map(
    ([, file, hash = '']) => (file ? path.posix.join(path.posix.dirname(page), file) : page) + hash,
  )
}

function isBroken(link) {
  const [file, anchor] = link.split('#')
  if (!existsSync(path.join(root, file))) return true
  return anchor !== undefined && !anchorsOf(file).includes(anchor)
}

const files = filesIn('.')
const pages = files.filter((file) => file.endsWith('.md'))

it('tells a broken link from a sound one', () => {
  expect(linksOf('README.md')).toContain('docs/tutorial.md')
  const links = ['docs/api.md#segstoresync', 'docs/api.md#nowhere', 'docs/nothing.md']
  expect(links.map(isBroken)).toEqual([false, true, true])
})

it.each(pages)('%s links only to files and headings that exist', (page) => {
  expect(linksOf(page).filter(isBroken)).toEqual([])
})

it('the code names only pages and headings that exist', () => {
  const broken = files
    .filter((file) => /\.(tsx?|js)$/.test(file) && file !== 'docs/links.test.ts')
    .flatMap((file) =>
      (read(file).match(/docs\/[\w-]+\.md(#[\w-]+)?/g) ?? [])
        .filter(isBroken)
        .map((link) => `${file}: ${link}`),
    )
  expect(broken).toEqual([])
})

it('the index lists every page', () => {
  const listed = ['docs/README.md', ...linksOf('docs/README.md')]
  expect(pages.filter((page) => page.startsWith('docs/') && !listed.includes(page))).toEqual([])
})
