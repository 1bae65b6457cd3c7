import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Rolldown } from 'tsdown'

const AUGMENTATION = /^declare module ['"](\.\.\/\w+)['"]/m
const MARKED = /^declare module ['"]inline['"] \{\n([^]*?)^\}\n/gm

/**
 * Each step adds its method to a public interface with `declare module '../view'`. In bundled
 * declarations there is no such module, but the interface is in the same file. So this drops the
 * wrapper, and the declarations merge where they stand.
 */
export const inlineAugmentations: Rolldown.Plugin = {
  name: 'inline-augmentations',
  transform: {
    order: 'pre',
    // A module's exports are in scope inside its augmentation. The bundler must be told by an import.
    handler(code, id) {
      const target = id.endsWith('.d.ts') && AUGMENTATION.exec(code)?.[1]
      if (!target) return undefined
      const source = readFileSync(path.resolve(path.dirname(id), `${target}.ts`), 'utf8')
      const imported = new Set(
        code
          .match(/^import .*/gm)
          ?.join()
          .match(/\w+/g),
      )
      const names = source
        .match(/(?<=^export (interface|type) )\w+/gm)!
        .filter((it) => !imported.has(it))
        .join()
      return `import { ${names} } from '${target}'\n${code.replace(AUGMENTATION, "declare module 'inline'")}`
    },
  },
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || !file.fileName.endsWith('.d.ts')) continue
      file.code = file.code.replace(MARKED, (_, body: string) => body.replace(/^ {2}/gm, ''))
      // Only the scripts have source maps.
      file.code = file.code.replace(/^\/\/# sourceMappingURL=.*/m, '')
    }
  },
}
