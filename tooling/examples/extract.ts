import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'

/** A code block of the docs, with the blocks that continue it. */
export interface Example {
  page: string
  line: number
  language: 'ts' | 'tsx'
  /** Padded with blank lines, so that a line has the same number here as on the page. */
  code: string
}

export const root = path.resolve(import.meta.dirname, '../..')

/** The TypeScript examples of one Markdown page. */
export function extract(page: string, markdown: string): Example[] {
  const examples: Example[] = []
  const lines = markdown.split(/\r?\n/)
  for (let at = 0; at < lines.length; at++) {
    const opening = /^([\s>]*)(`{3,}|~{3,})\s*([^\s`]*)\s*([^`]*)$/.exec(lines[at])
    if (!opening) continue
    const [, indent, fence, name, option] = opening
    const line = at + 1
    at = lines.findIndex((text, i) => i >= line && text.slice(indent.length).startsWith(fence))
    if (at < 0) throw new Error(`${page}:${line}: this code block is never closed.`)
    if (!/^(tsx?|typescript)\b/i.test(name)) continue

    if (option === '') examples.push({ page, line, language: 'ts', code: '' })
    const example = examples.at(-1)
    if (!example || !['', 'continued'].includes(option)) {
      throw new Error(
        `${page}:${line}: only "continued" may follow the language, on a later block.`,
      )
    }
    if (name === 'tsx') example.language = 'tsx'
    const body = lines.slice(line, at).map((text) => text.slice(indent.length))
    example.code += '\n'.repeat(line + 1 - example.code.split('\n').length) + body.join('\n')
  }
  return examples
}

/** The examples of README.md and docs/*.md, the README's first. */
export function readExamples(): Example[] {
  const docs = readdirSync(path.join(root, 'docs')).filter((name) => name.endsWith('.md'))
  return ['README.md', ...docs.map((name) => `docs/${name}`)].flatMap((page) =>
    extract(page, readFileSync(path.join(root, page), 'utf8')),
  )
}
