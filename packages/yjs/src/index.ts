export { bindYjs, type YjsBinding } from './bind'
