import { CONTENT } from './content'
import { FRAME } from './frame'
import { THEME } from './theme'

export const STYLES = THEME + FRAME + CONTENT
