/** Rows as left-aligned columns. Control characters in a name cannot reach the terminal. */
export function columns(rows: readonly (readonly string[])[]): string {
  const safe = rows.map((row) => row.map((text) => text.replace(/\p{Cc}/gu, "?")));
  const widths = safe[0].map((_, i) => safe.reduce((widest, row) => Math.max(widest, row[i].length), 0));
  return safe
    .map((row) =>
      row
        .map((text, i) => text.padEnd(widths[i]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
