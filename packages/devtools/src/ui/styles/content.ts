export const ROW_HEIGHT = 24

// The browser scrolls ahead of React. A grid's old rows then stick, so that it is never blank.
export const CONTENT = `
[role=grid] { flex: 1; min-width: 0; min-height: 0; overflow: auto; container-type: size; overscroll-behavior: contain }
[role=grid]:focus-visible { outline: 0 }
[role=grid]:focus-visible:not([aria-activedescendant]) .titles,
[role=grid]:focus-visible [aria-selected=true] { outline: 2px solid var(--accent); outline-offset: -2px }
[role=rowgroup] { position: sticky; top: calc(100cqh - var(--height)); bottom: calc(100cqh - var(--height) - ${ROW_HEIGHT}px) }
[role=row] { display: grid; height: ${ROW_HEIGHT}px; border-bottom: 1px solid var(--faint); cursor: default }
[role=row] > * { padding: 3px 8px 0; overflow: hidden; white-space: pre; text-overflow: ellipsis }
[role=row]:hover { background: var(--chrome) }
.titles { position: sticky; top: 0; z-index: 1; border-color: var(--line); background: var(--chrome); color: var(--muted); font-weight: 600 }
[role=row].touched { background: var(--lit-back); box-shadow: inset 3px 0 var(--lit) }
[role=row][aria-selected=true] { background: var(--picked) }
.ahead { color: var(--muted); font-style: italic }
.numeric { text-align: right }
.numeric:first-child { color: var(--muted) }

.value, .tree, .patches { font: var(--mono) }
.string { color: var(--green) }
.number, .bigint, .boolean { color: var(--accent) }
.date { color: var(--violet) }
.undefined { color: var(--muted) }
.tree { padding: 8px 10px; overflow-wrap: anywhere }
.leaf { padding-left: 14px; white-space: pre-wrap }
summary { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; cursor: pointer }
details > :not(summary) { margin-left: 14px }

figure { flex: none; padding: 7px 10px 4px; border-bottom: 1px solid var(--line) }
.blocks { display: flex; gap: 1px; height: 16px; margin-bottom: 3px }
.blocks > * {
  flex: 1; max-width: 28px; border-radius: 2px; cursor: pointer; color: var(--block);
  background: linear-gradient(currentColor, currentColor) bottom no-repeat var(--faint);
}
.blocks > :hover { color: var(--accent) }
.blocks > .touched { color: var(--lit); background-color: var(--lit-back); outline: 1px solid var(--lit) }

/* A shade at each side where there is more, as the system may hide scrollbars. Covers that scroll along hide it at the ends. */
.shaded {
  background:
    linear-gradient(var(--back), var(--back)) left / 20px 100% no-repeat local,
    linear-gradient(var(--back), var(--back)) right / 20px 100% no-repeat local,
    linear-gradient(to right, var(--block), transparent) left / 14px 100% no-repeat,
    linear-gradient(to left, var(--block), transparent) right / 14px 100% no-repeat;
}
.graph { position: relative; margin: 18px 12px 0 }
.graph path { fill: none; stroke: var(--block); stroke-width: 1.5 }
.graph li {
  position: absolute; display: grid; align-content: center; padding: 0 8px; line-height: 17px;
  border: 1px solid var(--line); border-radius: 6px; background: var(--chrome);
}
.graph li > * { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.graph .end { border-color: var(--accent); background: var(--back) }
.graph .slowest { border-color: var(--lit); background: var(--lit-back) }
mark {
  position: absolute; top: -10px; right: 6px; padding: 0 5px; border: 1px solid var(--line); border-radius: 7px;
  background: var(--back); color: var(--text); font-size: 10px; line-height: 13px;
}
.slowest mark:not(.parameter) { border-color: var(--lit); color: var(--lit-text) }
mark.parameter { top: auto; bottom: -10px; border-color: var(--accent); background: var(--picked); color: var(--accent) }

.patches li { display: flex; align-items: start; gap: 8px; padding: 3px 10px; border-bottom: 1px solid var(--faint); overflow-wrap: anywhere }
.op { flex: none; width: 60px; border-radius: 3px; background: var(--picked); color: var(--accent); text-align: center }
.add { background: var(--green-back); color: var(--green) }
.remove { background: var(--red-back); color: var(--red) }
.reason { flex: none; max-height: 30%; margin: 0; padding: 5px 10px; overflow: auto; border-bottom: 1px solid var(--line); overflow-wrap: anywhere }
del { color: var(--red); text-decoration: none }
`
