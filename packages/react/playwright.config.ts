import { browserTests } from '../../tooling/browser/config.ts'

export default browserTests(4187)
