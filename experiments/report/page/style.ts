export const STYLE = `
:root { color-scheme: light; --ink: #1f2328; --grey: #57606a; --rule: #d8dee4; --wash: #f6f8fa; }
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 1340px; padding: 24px 16px 64px; color: var(--ink); background: #fff;
  font: 15px/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 28px; line-height: 1.2; margin: 8px 0; }
h2 { font-size: 21px; line-height: 1.3; margin: 16px 0 8px; padding-top: 20px; border-top: 1px solid var(--rule); }
h3 { font-size: 16px; margin: 24px 0 4px; }
p, ul { margin: 6px 0; max-width: 62em; }
ul { padding-left: 20px; }
a { color: #0b5cad; }
summary { width: fit-content; padding: 3px 0; color: #0b5cad; cursor: pointer; }
.chapter { border-top: 1px solid var(--rule); }
.chapter[open] { padding-bottom: 24px; }
.chapter > summary { width: auto; padding: 7px 0; }
.chapter h2 { display: inline; margin: 0 6px 0 0; padding: 0; border: 0; color: var(--ink); font-size: 16px; }
.chapter > summary .verdict { white-space: nowrap; }
section > details:not(.chapter), .chapter > details { margin-top: 16px; }
pre { margin: 6px 0; padding: 10px 12px; border-radius: 6px; background: var(--wash); white-space: pre-wrap; }
.note { margin: 2px 0; color: var(--grey); font-size: 13.5px; }
.narrow { display: none; }
.overview { display: flex; flex-wrap: wrap; gap: 16px 28px; align-items: start; margin: 16px 0; }
.overview > nav { flex: 1 1 420px; }
.overview h3 { margin: 0; font-size: 15px; }
.overview nav > div { margin-bottom: 14px; }
.overview li { font-size: 14px; }
.overview p, .overview ul { margin: 0; }
.scroll { max-width: 100%; overflow-x: auto; }

.claims { padding: 0; list-style: none; }
.claims li { display: grid; grid-template-columns: 9.5em 1fr; gap: 2px 12px; align-items: start; padding: 6px 0; }
.claims summary { padding: 0; font-size: 13px; }
.verdict { padding: 2px 8px; border-radius: 4px; font-size: 13px; font-weight: 600; text-align: center; }
.reproduced { background: #d7f0e3; color: #0a5236; }
.not-reproduced { background: #9c2f00; color: #fff; }
.inconclusive { box-shadow: inset 0 0 0 1px #8c959f; color: var(--grey); }

.numbers { margin: 8px 0; border-collapse: collapse; border-block: 2px solid var(--ink); font-size: 13.5px;
  font-variant-numeric: tabular-nums; overflow-wrap: normal; }
.numbers th, .numbers td { padding: 3px 8px; text-align: right; white-space: nowrap; }
.numbers thead { border-bottom: 1px solid var(--ink); }
.numbers tbody tr:nth-child(even) { background: var(--wash); }
.numbers .left { text-align: left; white-space: normal; }
.numbers .centre { text-align: center; }
.numbers .first { border-left: 1px solid var(--rule); }
.numbers small { display: inline-block; min-width: 3.6em; padding-left: 4px; color: var(--grey); text-align: left; }

fieldset { display: flex; flex-wrap: wrap; gap: 6px; min-width: 0; margin: 16px 0 8px; padding: 0; border: 0; }
legend { margin-bottom: 4px; padding: 0; }
label { display: flex; align-items: center; gap: 5px; padding: 3px 10px 3px 5px; border: 1px solid var(--rule);
  border-radius: 6px; font-size: 13.5px; cursor: pointer; }
label svg { flex: none; }
.pair { display: flex; flex-wrap: wrap; gap: 12px; margin: 12px 0; }
figure { flex: 0 1 auto; max-width: 100%; margin: 0; border: 1px solid var(--rule); border-radius: 6px; overflow: hidden; }
figcaption { padding: 4px 12px; background: var(--wash); color: var(--grey); font-size: 13px; font-weight: 600; }
figure svg { display: block; width: 100%; height: auto; }
.hidden { display: none; }
.faded { opacity: .2; }
#tip { position: fixed; z-index: 1; max-width: min(340px, 92vw); padding: 6px 10px; border-radius: 6px;
  background: var(--ink); color: #fff; font-size: 13px; white-space: pre-line; pointer-events: none; }
#tip::first-line { font-weight: 700; }

@media (max-width: 700px) {
  body { padding-inline: 10px; }
  .wide { display: none; }
  .narrow { display: block; }
  .claims li { grid-template-columns: 1fr; justify-items: start; }
  .numbers { font-size: 12px; }
  .numbers th, .numbers td { padding: 3px 4px; }
  .numbers th { white-space: normal; }
  .numbers .left { overflow-wrap: break-word; max-width: 40vw; }
}
@media print { fieldset, nav { display: none; } figure, table, li { break-inside: avoid; } }
`;
