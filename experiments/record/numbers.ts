/** Numbers as readers see them, the same in every locale. */

const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const THREE_DIGITS = new Intl.NumberFormat("en-US", {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});
const TRIMMED = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });

/** To this many significant digits. */
export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

export function whole(value: number): string {
  return WHOLE.format(value);
}

/** Three significant digits, or all the digits before the point. */
export function figure(value: number): string {
  if (!Number.isFinite(value)) return "–";
  return value >= 100 || value === 0 ? whole(value) : THREE_DIGITS.format(value);
}

/** The decimal unit that suits a number of bytes. */
export function byteUnit(bytes: number): { name: string; size: number } {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return { name: ["B", "kB", "MB", "GB"][power], size: 1000 ** power };
}

export function byteSize(bytes: number): string {
  const { name, size } = byteUnit(bytes);
  return `${TRIMMED.format(bytes / size)} ${name}`;
}

/** Some lengths of text in a few words. */
export function byteSizes(lengths: readonly number[]): string {
  const sizes = distinct(lengths.toSorted((a, b) => a - b).map(byteSize));
  return sizes.length > 3 ? `${sizes[0]} to ${sizes.at(-1)}` : listOf(sizes);
}

export function counted(count: number, noun: string): string {
  return `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function listOf(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

/** Groups in the order of their first members. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
