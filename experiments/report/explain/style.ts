/** What the page of `explain` adds to the reports' style. Each state has a sign, a border or a weight beside its colour. */
export const EXPLAIN_STYLE = `
[hidden] { display: none !important; }
body { padding-top: 8px; }
h1 { font-size: 24px; }
p { max-width: none; }
button, select, input, textarea { font: inherit; }
form { display: grid; grid-template-columns: 3fr 2fr 1fr; gap: 6px 12px; margin-top: 8px; }
form > label { flex-direction: column; align-items: stretch; gap: 0; min-width: 0; padding: 0; border: 0; color: var(--grey); }
form > label > * { width: 100%; min-height: 32px; padding: 4px 6px; color: var(--ink); font-size: 15px; }
textarea, #engines { font-family: ui-monospace, Menlo, Consolas, monospace; }
textarea { max-height: 7em; field-sizing: content; resize: vertical; }
details, #problem { grid-column: 1 / -1; }
summary { width: fit-content; font-size: 13.5px; cursor: pointer; }
fieldset { margin: 6px 0; }
.notice { padding: 6px 10px; border-left: 4px solid #9c2f00; background: #fff1e5; }
.notice:empty { display: none; }

.controls { position: sticky; top: 0; z-index: 2; display: flex; flex-wrap: wrap; gap: 8px; align-items: center; padding: 8px 0; background: #fff; }
.controls button { min-width: 4.2em; padding: 5px 10px; }
.controls input { flex: 1 1 120px; min-width: 0; }
output { font-variant-numeric: tabular-nums; }

main { display: flex; flex-wrap: wrap; gap: 12px; margin-bottom: 10px; }
.walk { --cell: 12px; --label: 62px; display: flex; flex: 1 1 max(480px, var(--symbols, 0) * 20px + 90px); flex-direction: column;
  gap: 4px; min-width: 0; padding: 10px 12px; border: 1px solid var(--rule); border-radius: 6px; }
.walk.bits { --cell: 11px; }
.walk.hex { --cell: 19px; }
#walks h2 { margin: 0; padding: 0; border: 0; font-size: 18px; }
.walk p { margin: 0; }
.words { min-height: 3em; font-weight: 600; }
.picture { position: relative; overflow-x: auto; padding-bottom: 4px; }
.row { display: grid; grid-template-columns: var(--label) repeat(var(--symbols), minmax(var(--cell), 30px));
  min-width: calc(var(--label) + var(--symbols) * var(--cell)); height: 28px; font: 15px/24px ui-monospace, Menlo, Consolas, monospace;
  text-align: center; white-space: nowrap; }
.hex .row { font-size: 13px; }
.row > .label { position: sticky; left: 0; z-index: 1; background: #fff; color: var(--grey); font: 12px/26px system-ui, sans-serif; text-align: left; }
.row.ruler, .ruler > .label { height: 16px; color: var(--grey); font-size: 11px; line-height: 16px; text-align: left; }
.ruler .tick { padding-left: 2px; border-left: 1px solid var(--grey); }
.bytes > .byte { grid-column: span 8; border-left: 1px solid var(--rule); }
.row.starts, .row.bytes { height: 24px; }
.row.pattern, .row.next { height: 42px; margin-top: 4px; }

.unread, .once, .again, .now { border-bottom: 4px solid transparent; }
.unread { background: var(--wash); color: var(--grey); }
.once, .again { background: #cfe8f8; font-weight: 700; }
.once { border-bottom: 2px solid var(--ink); }
.again { border-bottom: 5px double var(--ink); }
.now { background: var(--ink); color: #fff; font-weight: 700; }
.out { color: #6e7781; }
.struck { background: #9c2f00; color: #fff; font-weight: 700; }
.match { color: #0a5236; }
.agrees, .differs, .unknown { height: 26px; margin-right: -1px; border: 1px solid var(--grey); }
.unknown { border-style: dashed; }
.agrees { background: #d7f0e3; }
.differs { background: #ffd8b5; box-shadow: inset 0 0 0 1px #9c2f00; border-color: #9c2f00; font-weight: 700; }
.row [data-sign]::after { content: attr(data-sign); display: block; font-size: 15px; line-height: 17px; }
.key { font-size: 13.5px; }
.key > span { display: inline-block; margin-right: 12px; white-space: nowrap; }
.key samp { display: inline-block; min-width: 20px; height: auto; text-align: center; }

@media (max-width: 700px) {
  form { grid-template-columns: 1fr 1fr; }
  form > .whole { grid-column: 1 / -1; }
  form > label > * { font-size: 16px; }
  .walk { --label: 48px; padding-inline: 8px; }
  .words { min-height: 4.5em; }
}
`;
