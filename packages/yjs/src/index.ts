export { bindYjs, type YjsBinding, type YjsOptions } from './bind'
