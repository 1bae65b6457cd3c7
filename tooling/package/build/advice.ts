import { Rolldown } from 'tsdown'
import ts from 'typescript'
import { eachNode } from './syntax.ts'

/** The second sentence of a message, and all after it but the last full stop. */
const ADVICE = /\. ([A-Z]|\$\{).*?(?=\.?['"`]$)/

/** These need Immer, and so `process.env.NODE_ENV`. The layers below also run without a bundler. */
const BUNDLED = /\/packages\/(live|store|react)\//
const IN_PRODUCTION = "process.env.NODE_ENV === 'production'"

/**
 * Lets an app's bundler leave the advice in errors out of production, as Immer and React do. The first
 * sentence stays, with the operation and the value.
 */
export const adviceInDevelopment: Rolldown.Plugin = {
  name: 'advice-in-development',
  transform: {
    filter: {
      id: {
        include: /\/packages\/(iterable|seglist|live|store|react)\/src\//,
        exclude: /\.d\.ts$/,
      },
    },
    handler(code, id) {
      const text = new Rolldown.RolldownMagicString(code)
      eachNode(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true), (node) => {
        if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return
        const whole = node.getText()
        if (!ADVICE.test(whole)) return
        const brief = whole.replace(ADVICE, '')
        const choice = BUNDLED.test(id)
          ? `(${IN_PRODUCTION} ? ${brief} : ${whole})`
          : `(() => { try { if (!(${IN_PRODUCTION})) return ${whole} } catch { return ${whole} } return ${brief} })()`
        text.overwrite(node.getStart(), node.end, choice)
      })
      return { code: text.toString(), map: text.generateMap({ hires: true }).toString() }
    },
  },
}
