export { Inspector, type InspectorProps } from './ui/Inspector'
export { connectReduxDevtools, type ReduxDevtoolsOptions } from './redux/connect'
