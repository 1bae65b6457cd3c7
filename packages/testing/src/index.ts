export { checkView } from './check-view'
export { record, type Recorder } from './record'
