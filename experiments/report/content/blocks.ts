/** What a report says, before any format. All text here is raw: each format escapes it. */
import type { Verdict } from "../../record/run.js";

export interface Entry {
  readonly text: string;
  /** Names the variant that the figure is of. */
  readonly superscript?: string;
  /** Such as `±3%`. */
  readonly spread?: string;
  readonly bold?: boolean;
}

export interface Column {
  /** From the top down. Neighbours that agree so far share a heading. */
  readonly headings: readonly string[];
  readonly align: "left" | "right";
  /** True when a table that is cut to fit must keep the column beside the one before it. */
  readonly joined?: boolean;
}

export interface Table {
  readonly kind: "table";
  /** Unique within its experiment. */
  readonly id: string;
  readonly title: string;
  /** What the numbers are, and the text that they were taken on. */
  readonly caption: string;
  readonly columns: readonly Column[];
  /** How many columns at the left name the rows. */
  readonly keys: number;
  readonly rows: readonly (readonly Entry[])[];
  /** The index of a row that has a rule above it. */
  readonly ruleAbove?: number;
  readonly notes: readonly string[];
  /** True when smaller type is better than cutting the table in two. */
  readonly isDense?: boolean;
}

export type Block =
  | Table
  | { readonly kind: "heading" | "paragraph" | "command"; readonly text: string }
  | { readonly kind: "picture"; readonly text: string; readonly file: string }
  /** Lines to be pasted, which are never wrapped, below the text that leads up to them. */
  | { readonly kind: "code"; readonly text: string; readonly lines: readonly string[] }
  | { readonly kind: "list"; readonly items: readonly string[] }
  | { readonly kind: "verdicts"; readonly verdicts: readonly Verdict[] };

export const paragraphs = (texts: readonly string[]): Block[] =>
  texts.map((text) => ({ kind: "paragraph", text }));

export const left = (heading: string): Column => ({ headings: [heading], align: "left" });
export const right = (heading: string): Column => ({ headings: [heading], align: "right" });
export const entries = (...texts: string[]): Entry[] => texts.map((text) => ({ text }));

/** A list under its heading, or nothing where there are no items. */
export function headedList(text: string, items: readonly string[]): Block[] {
  if (items.length === 0) return [];
  return [
    { kind: "heading", text },
    { kind: "list", items },
  ];
}
