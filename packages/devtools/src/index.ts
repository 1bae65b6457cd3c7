export { Inspector } from './ui/Inspector'
export { connectReduxDevtools } from './redux/connect'
