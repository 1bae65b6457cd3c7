export { sqlite } from '@segstore/sqlite'
