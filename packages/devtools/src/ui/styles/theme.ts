// Between shadow and page, the shadow's `!important` wins. `all` leaves out direction and custom
// properties, so the layer sets its own. No length is in rem, which the page controls.
export const THEME = `
:host { all: initial !important; display: contents !important }
:host::before, :host::after { content: none !important }
.layer {
  all: initial; display: block; position: fixed; z-index: 2147483647; direction: ltr;
  color-scheme: light dark; color: var(--text); accent-color: var(--accent);
  font: 12px/18px system-ui, sans-serif; font-variant-numeric: tabular-nums;
  --mono: 12px/18px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  --back: #fff; --chrome: #f4f5f8; --line: #d9dce5; --faint: #eceef3; --block: #b4bdd6;
  --text: #1b2030; --muted: #5d657a; --accent: #3350d0; --picked: #e3e9ff;
  --lit: #e08a00; --lit-text: #744400; --lit-back: #fff3d9;
  --green: #14693b; --green-back: #e0f4e8; --red: #ad231b; --red-back: #fde9e7; --violet: #8035b5;
}
@media (prefers-color-scheme: dark) {
  .layer {
    --back: #15181f; --chrome: #1e222c; --line: #353b4a; --faint: #232833; --block: #485372;
    --text: #e4e7ef; --muted: #9aa2b6; --accent: #94abff; --picked: #26325a;
    --lit: #f2b03d; --lit-text: #f7cd80; --lit-back: #382c14;
    --green: #7bd8a2; --green-back: #173226; --red: #ff9d94; --red-back: #40201f; --violet: #d3a6f7;
  }
}
@media print { .layer { display: none } }
* { box-sizing: border-box; margin: 0; scrollbar-width: thin }
ul { padding: 0; list-style: none }
strong { font-weight: 600 }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
button, input { font: inherit; color: inherit }
button {
  flex: none; min-height: 24px; padding: 0 9px; border: 1px solid var(--line); border-radius: 5px;
  background: var(--back); white-space: nowrap; cursor: pointer;
}
button:hover { background: var(--faint) }
button[aria-disabled=true] { opacity: .45; cursor: default }
.quiet { border-color: transparent; background: none }
.quiet:hover { background: var(--line) }
.icon { width: 26px; padding: 0; font-size: 17px }
button.link { min-height: 0; padding: 0; border: 0; background: none; color: var(--accent) }
.link:hover { text-decoration: underline }
.logo { fill: var(--accent) }
.muted { color: var(--muted) }
.empty { padding: 20px 12px; color: var(--muted); text-align: center }
`
