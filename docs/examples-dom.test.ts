// @vitest-environment happy-dom
// The `tsx` blocks of the docs. The convention is described in examples.test.ts.
import { cleanup } from '@testing-library/react'
import { afterEach } from 'vitest'
import { readExamples } from '../tooling/examples/extract.ts'
import { testExample } from '../tooling/examples/run.ts'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
afterEach(cleanup)

readExamples()
  .filter(({ language }) => language === 'tsx')
  .forEach(testExample)
