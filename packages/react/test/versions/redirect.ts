import { createRequire } from 'node:module'
import { inject } from 'vitest'

// Vite's aliases do not reach into node_modules, where the older renderer and Testing Library would
// require the newest React. So Node's cache hands them the older one, each module before its users.
const require = createRequire(import.meta.url)

for (const id of ['react', 'react-dom', 'react-dom/client', 'react-dom/test-utils']) {
  const older = require.resolve(id.replace(/^[^/]+/, `$&-${inject('react')}`))
  require(older)
  require.cache[require.resolve(id)] = require.cache[older]
}
