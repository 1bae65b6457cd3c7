import {
  createCompilerHost,
  formatDiagnostics,
  NgtscProgram,
  readConfiguration,
} from '@angular/compiler-cli'
import type { Plugin } from 'vite'

/** Compiles each `*.component.ts` ahead of time, and fails on a type error in its template. */
export function angular(tsconfig: string): Plugin {
  return {
    name: 'angular',
    enforce: 'pre',
    transform(_, file) {
      if (!file.endsWith('.component.ts')) return
      const options = { ...readConfiguration(tsconfig).options, noEmit: false, types: [] }
      const program = new NgtscProgram([file], options, createCompilerHost({ options }))
      const errors = program.getNgSemanticDiagnostics(file)
      if (errors.length > 0) this.error(formatDiagnostics(errors))

      // `ngc` would also check and emit all that the file imports, which is the whole library.
      const { transformers } = program.compiler.prepareEmit()
      const typescript = program.getTsProgram()
      let code = ''
      const write = (_: string, text: string) => (code = text)
      typescript.emit(typescript.getSourceFile(file), write, undefined, false, transformers)
      return code
    },
  }
}
