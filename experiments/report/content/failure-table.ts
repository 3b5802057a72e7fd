import { failureFunction } from "../../../engines/single/kmp.js";
import type { Table } from "./blocks.js";

/** Singh's Table I, from the very function that the `kmp` engine builds with. */
export function failureTable(pattern: string): Table {
  const bytes = [...new TextEncoder().encode(pattern)];
  const letter = (byte: number): string =>
    byte > 32 && byte < 127 ? String.fromCharCode(byte) : `0x${byte.toString(16).padStart(2, "0")}`;
  const rows = [
    ["P[j]", ...bytes.map(letter)],
    ["F[j]", ...Array.from(failureFunction(Uint8Array.from(bytes)), String)],
  ];
  return {
    kind: "table",
    id: "failure-function",
    title: "KMP's failure function",
    caption: `Computed for the pattern ${pattern}.`,
    columns: [
      { headings: ["j"], align: "left" },
      ...bytes.map((_, j) => ({ headings: [String(j)], align: "right" as const })),
    ],
    keys: 1,
    rows: rows.map((row) => row.map((text) => ({ text }))),
    notes: [],
  };
}
