import { scenariosIn } from './config.ts'

// Apart from `npm test`, since it needs Firefox and WebKit. Playwright would take a file named *.test.ts for its own.
export default scenariosIn(['Firefox', 'WebKit'], ['packages/*/browser/**/scenarios.ts'])
