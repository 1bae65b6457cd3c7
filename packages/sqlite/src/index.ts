export { sqlite } from './sqlite'
