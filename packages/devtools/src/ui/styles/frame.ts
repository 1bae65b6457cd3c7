export const FRAME = `
.launcher {
  position: fixed; right: 12px; bottom: 12px; display: flex; align-items: center; gap: 7px;
  height: 32px; padding: 0 13px; border-radius: 16px; font-weight: 600; box-shadow: 0 2px 10px #0003;
}
.panel, .broken { position: fixed; inset: auto 0 0 }
.panel {
  display: flex; flex-direction: column; height: 50vh; min-height: 240px; max-height: 100dvh;
  border-top: 1px solid var(--line); background: var(--back); box-shadow: 0 -4px 18px #0002;
}
.away { border-top-color: var(--lit); box-shadow: 0 -2px 0 var(--lit); accent-color: var(--lit) }
[role=separator] { position: absolute; inset: -5px 0 auto; height: 9px; cursor: ns-resize; touch-action: none }
header, footer, .bar, .strip { display: flex; flex: none; align-items: center; gap: 6px; padding: 4px 10px }
header, footer { background: var(--chrome) }
header { gap: 2px; padding-block: 0; border-bottom: 1px solid var(--line) }
footer { gap: 2px; border-top: 1px solid var(--line) }
footer input { flex: 1; min-width: 0; margin: 0 8px }
.place { width: 76px; color: var(--muted); text-align: right; white-space: nowrap }
.brand { display: flex; align-items: center; gap: 7px; width: 170px }
[role=tablist] { display: flex; flex: 1 }
[role=tab] { flex: none; height: 34px; padding: 0 12px; border: 0; border-radius: 0; background: none; color: var(--muted) }
[role=tab][aria-selected=true] { color: var(--accent); box-shadow: inset 0 -2px var(--accent) }
.count { padding: 0 5px; border-radius: 8px; background: var(--picked) }
.strip { background: var(--picked); overflow-wrap: anywhere }
.strip > span { flex: 1; max-height: 108px; overflow: auto }
.strip button { color: var(--text) }
.error { background: var(--red-back); color: var(--red) }
.banner { background: var(--lit-back); color: var(--lit-text) }
.stack, .split, .pane, aside { display: flex; flex: 1; min-width: 0; min-height: 0 }
.stack { position: relative; overflow: hidden }
.kept { position: absolute; inset: 0; display: flex }
.pane, aside { flex-direction: column }
aside { flex: 0 0 340px; border-left: 1px solid var(--line) }
aside.wide { flex-basis: 50% }
.scrolls { flex: 1; min-height: 0; overflow: auto; overscroll-behavior: contain }
.bar { min-height: 34px; border-bottom: 1px solid var(--line); white-space: nowrap }
.bar > :first-child { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis }
.pager { border-top: 1px solid var(--line); border-bottom: 0 }
.bar input {
  max-width: 420px; height: 25px; margin-right: 4px; padding: 0 8px;
  border: 1px solid var(--line); border-radius: 5px; background: var(--back);
}
nav {
  display: flex; flex: none; flex-direction: column; gap: 2px; width: 182px; padding: 6px;
  overflow: auto; border-right: 1px solid var(--line); background: var(--chrome);
}
nav button {
  display: flex; align-items: center; justify-content: space-between; gap: 8px;
  border: 0; background: none;
}
nav button > :first-child { overflow: hidden; text-overflow: ellipsis }
nav [aria-pressed=true], nav [aria-pressed=true]:hover { background: var(--picked) }
@media (max-width: 760px) {
  .panel { height: 70dvh }
  .brand { display: none }
  header { padding-inline: 2px }
  header button, [role=tab] { padding: 0 7px }
  header .icon { padding: 0 }
  .kept, .split { flex-direction: column }
  nav { flex-direction: row; width: auto; border-right: 0; border-bottom: 1px solid var(--line) }
  aside, aside.wide { flex: 0 0 52%; border-left: 0; border-top: 1px solid var(--line) }
  .pager { flex-wrap: wrap }
  .pager > :first-child { flex-basis: 100% }
}
@media (max-width: 480px) {
  header:has(.count) { flex-wrap: wrap-reverse; justify-content: end }
  [role=tablist]:has(.count) { flex-basis: 100% }
}
`
