import { scenariosIn } from '../../../tooling/browser/engines/config.ts'

// `npm run test:engines` runs the scenarios in Firefox and WebKit too.
export default scenariosIn(['Chromium'], ['packages/react/browser/{scenarios,tutorial}.ts'])
