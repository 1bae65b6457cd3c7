import { useEffect, useState, type ReactNode, type SyntheticEvent } from 'react'
import { createPortal } from 'react-dom'
import { INSPECTOR_TAG } from '../page-guard'
import { STYLES } from './styles'

function addStyles(shadow: ShadowRoot): void {
  // A Content Security Policy may forbid a style element, but not a constructed sheet. jsdom has none.
  if (shadow.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(STYLES)
    shadow.adoptedStyleSheets = [sheet]
  } else shadow.appendChild(document.createElement('style')).textContent = STYLES
}

// Outside the shadow root, these events seem to come from the host. An app would take typing here for its own
// shortcuts.
const stop = (event: SyntheticEvent): void => event.stopPropagation()
const CONTAINED = { onKeyDown: stop, onKeyUp: stop, onClick: stop, onChange: stop, onInput: stop }

/** Renders into a shadow root at the end of the body, where no style gets in or out. A server renders nothing. */
export function Shadow({ children }: { children: ReactNode }): ReactNode {
  const [layer, setLayer] = useState<HTMLElement>()

  useEffect(() => {
    const host = document.body.appendChild(document.createElement(INSPECTOR_TAG))
    const shadow = host.attachShadow({ mode: 'open' })
    addStyles(shadow)
    // The top layer is above every z-index, and out of reach of a transform on the body.
    const element = shadow.appendChild(document.createElement('div'))
    element.className = 'layer'
    element.popover = 'manual'
    element.showPopover?.()
    setLayer(element)
    return () => host.remove()
  }, [])

  return layer && createPortal(<div {...CONTAINED}>{children}</div>, layer)
}
