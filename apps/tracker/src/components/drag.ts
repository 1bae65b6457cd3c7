// Dragging a card, by mouse or by finger. The browser's own drag and drop lacks touch on many devices.

/** A finger that rests this long lifts the card. One that moves sooner scrolls. */
const HOLD_MS = 250
const SLACK_PX = 6
/** A list scrolls while a card is this near to its edge. */
const EDGE_PX = 40

/** Follows a press on a card. If that becomes a drag, `onDrop` gets a column and the card's index in it. */
export function dragCard(
  card: HTMLElement,
  press: PointerEvent,
  onDrop: (column: HTMLElement, index: number) => void,
): void {
  if (press.button !== 0 || !press.isPrimary) return
  const board = card.closest('.board')!
  const isMouse = press.pointerType === 'mouse'
  const hold = isMouse ? undefined : setTimeout(lift, HOLD_MS)
  const listening = new AbortController()
  const { signal } = listening
  let { x, y } = press
  let ghost: HTMLElement | undefined
  let target: ReturnType<typeof targetAt>

  function lift() {
    const { left, top, width } = card.getBoundingClientRect()
    ghost = document.body.appendChild(card.cloneNode(true) as HTMLElement)
    ghost.classList.add('ghost')
    ghost.inert = true
    ghost.style.cssText = `left: ${left}px; top: ${top}px; width: ${width}px`
    card.classList.add('lifted')
    board.setPointerCapture(press.pointerId) // The release is then no click on the card.
    follow()
  }

  function follow() {
    if (signal.aborted) return
    ghost!.style.translate = `${x - press.x}px ${y - press.y}px`
    aim(targetAt(x, y, card))
    const { left, right } = board.getBoundingClientRect()
    const list = target?.column.querySelector('ol')
    const { top = 0, bottom = 0 } = list?.getBoundingClientRect() ?? {}
    board.scrollBy(speed(x, left, right), 0)
    list?.scrollBy(0, speed(y, top, bottom))
    requestAnimationFrame(follow)
  }

  function aim(next?: typeof target) {
    target?.mark.removeAttribute('data-drop')
    target = next
    target?.mark.setAttribute('data-drop', target.side)
  }

  function end() {
    listening.abort()
    clearTimeout(hold)
    ghost?.remove()
    card.classList.remove('lifted')
    aim()
  }

  function onMove(event: PointerEvent) {
    if (event.pointerId !== press.pointerId) return
    ;({ x, y } = event)
    if (ghost || Math.hypot(x - press.x, y - press.y) < SLACK_PX) return
    if (isMouse) lift()
    else end()
  }

  function onUp({ pointerId }: PointerEvent) {
    if (pointerId !== press.pointerId) return
    const drop = ghost && targetAt(x, y, card)
    end()
    if (drop) onDrop(drop.column, drop.index)
  }

  addEventListener('pointermove', onMove, { signal })
  addEventListener('pointerup', onUp, { signal })
  addEventListener('pointercancel', end, { signal })
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal })
  addEventListener('contextmenu', (event) => event.preventDefault(), { signal })
}

// A browser lets only a listener that was there before the touch keep the page from scrolling.
addEventListener(
  'touchmove',
  (event) => document.querySelector('.ghost') && event.preventDefault(),
  {
    passive: false,
  },
)

/** A card lands ahead of the first other card whose middle is below the pointer. */
function targetAt(x: number, y: number, card: Element) {
  const column = document.elementFromPoint(x, y)?.closest<HTMLElement>('.column')
  if (!column) return undefined
  const others = [...column.querySelectorAll('.card')].filter((other) => other !== card)
  const index = others.filter((other) => {
    const { top, height } = other.getBoundingClientRect()
    return top + height / 2 < y
  }).length
  const mark = others[index] ?? others.at(-1) ?? column
  return { column, index, mark, side: others[index] ? 'above' : 'below' }
}

const speed = (at: number, start: number, end: number) =>
  (Math.max(0, at - end + EDGE_PX) - Math.max(0, start + EDGE_PX - at)) / 3
