export { connectReduxDevtools, Inspector } from '@segstore/devtools'
