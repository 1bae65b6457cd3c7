export { Inspector, type InspectorProps } from './ui/Inspector'
