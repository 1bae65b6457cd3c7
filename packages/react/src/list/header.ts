import { listen, stopAll, type Stop } from './dom'

/** WebKit scrolls to the focused element only after its `focusin`, within this time. */
const REVEAL_MS = 150

/**
 * Sets scroll padding, so that paging and focusing never leave a row under a sticky header.
 *
 * The browser also tries to scroll a focused button of the header out of that padding, which can never
 * succeed. So while the header has a new focus, the padding is removed and `scrollTop` is restored.
 */
export function padForHeader(element: HTMLElement, height: number, scrollTop: () => number): Stop {
  let timer: ReturnType<typeof setTimeout> | undefined
  function pad(): void {
    clearTimeout(timer)
    element.style.scrollPaddingTop = `${height}px`
  }
  function onFocus({ target }: FocusEvent): void {
    const header = element.firstElementChild as HTMLElement | null
    // In a `<table>`, the first child holds the rows too.
    if (!header?.contains(target as Node) || header.offsetHeight >= element.clientHeight) return
    element.scrollTop = scrollTop()
    element.style.scrollPaddingTop = '0'
    timer = setTimeout(pad, REVEAL_MS)
  }
  pad()
  return stopAll(listen(element, 'focusin', onFocus), listen(element, 'focusout', pad), () => {
    clearTimeout(timer)
    element.style.scrollPaddingTop = ''
  })
}
