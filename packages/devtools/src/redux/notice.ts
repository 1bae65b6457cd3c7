import type { StoreLink } from '@segstore/store'
import { NOTICE_TAG } from '../page-guard'
import { show, travelOf, watchTravel, type TravelTool } from '../travel'

const STYLE = `all: initial; position: fixed; inset: 8px 8px auto; z-index: 2147483647; width: fit-content;
  margin: auto; padding: 6px 12px; border: 1px solid #e08a00; border-radius: 6px; background: #fff3d9;
  color: #744400; font: 12px/18px system-ui, sans-serif`

/**
 * Shows a notice while `tool` shows the past, to explain why the page takes no input. Returns a function that stops
 * watching.
 */
export function announceTravel(link: StoreLink, tool: TravelTool): () => void {
  if (typeof document === 'undefined') return () => {}
  const notice = document.createElement(NOTICE_TAG)
  notice.style.cssText = STYLE
  notice.role = 'status'
  const button = document.createElement('button')
  button.style.cssText = 'all: revert; font: inherit'
  button.textContent = 'Return to the present'
  button.onclick = () => show(link, undefined)
  notice.append(`${tool.toolName} is showing the past, so the page takes no input. `, button)

  return watchTravel(link, () => {
    if (travelOf(link)?.tool !== tool) notice.remove()
    else if (!notice.isConnected) document.body.append(notice)
  })
}
