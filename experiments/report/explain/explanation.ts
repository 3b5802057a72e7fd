/** What `explain` shows, before any format. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { BitString, Unit } from "../../../engines/core/types.js";
import { PACKAGE_ROOT } from "../../package-root.js";
import { peerNamed } from "../../peers/index.js";
import type { Step } from "../../record/trace.js";

/** A step as a stretch of the text's bytes. A match also says what was reported. */
export interface Move {
  readonly at: number;
  readonly length: number;
  readonly match?: string;
}

export interface Walk {
  readonly name: string;
  readonly idea: string;
  readonly moves: readonly Move[];
  readonly bytesRead: number;
  readonly matches: number;
}

export interface Explanation {
  readonly text: Uint8Array;
  /** As they are shown. */
  readonly patterns: readonly string[];
  readonly walks: readonly Walk[];
}

export const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;
export const glyphOf = (byte: number): string =>
  byte === 0x20 ? "␣" : isPrintable(byte) ? String.fromCharCode(byte) : byte.toString(16).padStart(2, "0");

/** The manual's table of engines is where each idea is written down. */
export function ideaOf(id: string): string {
  const rows = readFileSync(join(PACKAGE_ROOT, "docs", "engines.md"), "utf8").split("\n");
  const idea = rows.find((row) => row.startsWith(`| \`${id}\` |`))?.split(" | ")[1];
  const twin = peerNamed(id) && id.endsWith("-c") ? ideaOf(id.slice(0, -2)) : undefined;
  return idea?.replaceAll("`", "") ?? twin ?? "Your own engine.";
}

export function movesOf(steps: readonly Step[], patterns: readonly BitString[], unit: Unit): Move[] {
  return steps.map((step) => {
    if ("at" in step) return step;
    const first = unit === "bit" ? step.start : 8 * step.start;
    const at = Math.floor(first / 8);
    const length = Math.max(1, Math.ceil((first + (patterns[step.pattern]?.bitLength ?? 0)) / 8) - at);
    const which = patterns.length > 1 ? ` of pattern ${step.pattern}` : "";
    return { at, length, match: `match${which} at ${unit === "bit" ? "bit " : ""}${step.start}` };
  });
}
