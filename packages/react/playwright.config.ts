import { browserTests } from '../../tooling/browser/config.ts'

export default browserTests()
