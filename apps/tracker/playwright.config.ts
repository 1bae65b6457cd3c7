import { browserTests } from '../../tooling/browser/config.ts'

// The server inherits this, so each run starts with the generated issues and leaves nothing behind.
process.env.TRACKER_DATA = 'memory://'

export default browserTests()
