import { browserTests } from '../../tooling/browser/config.ts'

const config = browserTests()

// The build runs four compilers, which on a busy machine takes more than Playwright's one minute.
export default { ...config, webServer: { ...config.webServer, timeout: 240_000 } }
