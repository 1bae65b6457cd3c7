import type { StoreLink } from '@segstore/store'
import { NOTICE_TAG } from '../page-guard'
import { show, tripOf, watchTravel, type Traveller } from '../travel'

const STYLE = `all: initial; position: fixed; inset: 8px 8px auto; z-index: 2147483647; width: fit-content;
  margin: auto; padding: 6px 12px; border: 1px solid #e08a00; border-radius: 6px; background: #fff3d9;
  color: #744400; font: 12px/18px system-ui, sans-serif`

/** Says why the page takes no input while `traveller` shows the past, until the function that it returns is called. */
export function announceTravel(link: StoreLink, traveller: Traveller): () => void {
  if (typeof document === 'undefined') return () => {}
  const notice = document.createElement(NOTICE_TAG)
  notice.style.cssText = STYLE
  notice.role = 'status'
  const button = document.createElement('button')
  button.style.cssText = 'all: revert; font: inherit'
  button.textContent = 'Return to the present'
  button.onclick = () => show(link, undefined)
  notice.append(`${traveller.toolName} is showing the past, so the page takes no input. `, button)

  return watchTravel(link, () => {
    if (tripOf(link)?.traveller !== traveller) notice.remove()
    else if (!notice.isConnected) document.body.append(notice)
  })
}
