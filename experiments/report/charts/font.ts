/** The charts' font and the widths of its letters, so that layout and drawing agree on any machine. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { plain, wrap } from "../plain.js";

/** A browser without DejaVu Sans falls back on fonts that are no wider. */
export const FONT_FAMILY = "DejaVu Sans, Verdana, sans-serif";

const require = createRequire(import.meta.url);
export const FONT_FILES = ["DejaVuSans", "DejaVuSans-Bold"].map((name) =>
  require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
);

/** Reads a TrueType font's advance widths, in ems, by code point. */
function advancesOf(file: string): Map<number, number> {
  const font = readFileSync(file);
  const table = (tag: string): number => font.readUInt32BE(font.indexOf(tag) + 8);
  const [cmap, hmtx] = [table("cmap"), table("hmtx")];
  const em = font.readUInt16BE(table("head") + 18);
  const lastMetric = font.readUInt16BE(table("hhea") + 34) - 1;
  const subtables = Array.from(
    { length: font.readUInt16BE(cmap + 2) },
    (_, at) => cmap + font.readUInt32BE(cmap + 8 + 8 * at),
  );
  // Format 12 lists runs of code points that have consecutive glyphs.
  const [runs] = subtables.filter((at) => font.readUInt16BE(at) === 12);
  const advances = new Map<number, number>();
  for (let run = 0; run < font.readUInt32BE(runs + 12); run++) {
    const [first, last, glyph] = [0, 4, 8].map((field) => font.readUInt32BE(runs + 16 + 12 * run + field));
    for (let code = first; code <= last; code++) {
      advances.set(code, font.readUInt16BE(hmtx + 4 * Math.min(glyph + code - first, lastMetric)) / em);
    }
  }
  return advances;
}

const [REGULAR, BOLD] = FONT_FILES.map(advancesOf);

/** In pixels. A letter that the font lacks counts as a full square. */
export function textWidth(text: string, size: number, bold = false): number {
  let ems = 0;
  for (const char of text) ems += (bold ? BOLD : REGULAR).get(char.codePointAt(0) ?? 0) ?? 1;
  return ems * size;
}

/** Users' text as printable lines that are at most `limit` pixels wide. */
export function linesOf(text: string, limit: number, size: number, bold = false): string[] {
  return wrap(plain(text), limit, (line) => textWidth(line, size, bold));
}
