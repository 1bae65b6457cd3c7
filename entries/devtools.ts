export { Inspector, type InspectorProps } from '@segstore/devtools'
export { connectReduxDevtools, type ReduxDevtoolsOptions } from '@segstore/devtools'
