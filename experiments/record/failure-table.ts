import { failureFunction } from "../../engines/single/kmp.js";
import type { FixedTable } from "./spec.js";

/** Singh's Table I, from the very function that the `kmp` engine builds with. */
export function failureTable(pattern: string): FixedTable {
  const bytes = new TextEncoder().encode(pattern);
  const letter = (byte: number): string =>
    byte > 32 && byte < 127 ? String.fromCharCode(byte) : `0x${byte.toString(16).padStart(2, "0")}`;
  return {
    id: "failure-function",
    title: "KMP's failure function",
    caption: `Computed for the pattern ${pattern}.`,
    headings: ["j", ...Array.from(bytes.keys(), String)],
    rows: [
      ["P[j]", ...Array.from(bytes, letter)],
      ["F[j]", ...Array.from(failureFunction(bytes), String)],
    ],
  };
}
