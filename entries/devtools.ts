export { Inspector, type InspectorProps } from '@segstore/devtools'
