export { checkView, record, type Recorder } from '@segstore/testing'
