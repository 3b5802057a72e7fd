/** Gathers the user's patterns from wherever they come, and makes of them what engines get. */
import { bitsOf, formatBits } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import type { BitString } from "../../engines/core/types.js";
import type { Notice } from "../types.js";
import { counted, shown } from "../wording.js";
import { codesOf, countExpansions, expansionsOf, reverseComplement } from "./dna.js";
import { type Doubt, doubtOfBytes, doubtOfCase, doubtOfSpelling, type Setting } from "./doubts.js";
import { fold, isFolding, type Preparation } from "./folding.js";
import { bareSequence } from "./primers.js";
import { decodedText, quoted } from "./quoting.js";
import { type Encoding, patternOf } from "./syntax.js";

export const MAX_PATTERNS = 2_000_000;
export const PATTERN_FORMATS = [
  "auto",
  "lines",
  "fasta",
  "fastq",
  "rules",
  "csv",
  "tsv",
  "json",
  "hosts",
] as const;
/** What the expansion of IUPAC codes may add to the patterns' bytes. */
const MAX_EXPANDED_BYTES = 2 ** 26;

export interface PatternOptions extends Preparation {
  readonly encoding: Encoding;
  readonly escapes?: boolean;
  readonly format?: (typeof PATTERN_FORMATS)[number];
  /** Of a table, by its heading or from 1, or a field of JSON objects. */
  readonly column?: string | number;
  /** With `dna`, for a caller that can match IUPAC codes: a pattern is not expanded, and becomes just its two strands. */
  readonly keepsCodes?: boolean;
  /** The text that they are for. */
  readonly text: Setting["text"];
  readonly notice: Notice;
}

export interface Patterns {
  /** What engines get. Those of one given pattern lie together, the forward strand's first. */
  readonly patterns: BitString[];
  /** By the index of a given pattern: its name in FASTA or a table, or its rule's sid, with a character for each byte. */
  readonly names: ReadonlyMap<number, string>;
  /** What was done, in sentences for a report. */
  readonly notes: readonly string[];
  /** What to say if nothing matches: how each file was read, and its first pattern. Undefined for typed patterns. */
  readonly ifUnmatched?: string;
}

/** Where a pattern was written: a line of a file, or for a typed one its index. */
export interface Place {
  readonly label?: string;
  readonly line: number;
  /** What `line` counts, where a file's lines mean nothing. */
  readonly unit?: string;
  /** True where a notice on the whole file stands for any doubt about this pattern. */
  readonly isExplained?: boolean;
}

const placeText = ({ label, line, unit = "line" }: Place): string =>
  label === undefined ? `Pattern ${line}` : `${label}, ${unit} ${line}`;

/** Adds the place to what `work` refuses. */
export function at<T>(place: () => Place, work: () => T, name?: string): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${placeText(place())}${name ? ` (${shown(decodedText(name))})` : ""}: ${error.message}`,
    );
  }
}

export class PatternList {
  private readonly patterns: BitString[] = [];
  private readonly files: string[] = [];
  /** What the patterns come to for an engine, and the bytes that their codes add. */
  private readonly expanded = { count: 0, addedBytes: 0 };
  private readonly names = new Map<number, string>();
  private readonly doubts = new Map<Doubt, { first: Place; count: number }>();
  readonly notes = new Set<string>();

  constructor(readonly options: PatternOptions) {}

  /** How many patterns were given. */
  get size(): number {
    return this.patterns.length;
  }

  addTyped(typed: string): void {
    if (typed === "") throw new InputError("The pattern is empty. Give at least one character.");
    // Node has put this in the place of each byte that is not UTF-8, so the bytes themselves are lost.
    if (typed.includes("\ufffd")) {
      throw new InputError(
        `Pattern ${this.size} holds a byte that is not UTF-8, which a command line cannot pass on. Write it with --hex or --escapes; U+FFFD itself is ef bf bd.`,
      );
    }
    this.addSpelled(Buffer.from(typed), { line: this.size });
  }

  /** A line or a cell of a file, or a typed pattern. */
  addSpelled(written: Buffer, place: Place, name?: string): void {
    const { encoding, escapes = false, dna } = this.options;
    const isText = encoding === "text";
    const line = dna && isText ? Buffer.from(bareSequence(written.toString("latin1")), "latin1") : written;
    if (line.length === 0 && place.label !== undefined) return;
    const pattern = at(
      () => place,
      () => patternOf(line, encoding, escapes),
    );
    this.add(pattern, place, name, isText ? doubtOfSpelling(line, this.settingAt(place)) : undefined);
  }

  /** Takes `pattern` over. */
  add(pattern: BitString, place: Place, name?: string, doubt?: Doubt): void {
    const { options } = this;
    const { bytes } = pattern;
    if (isFolding(options) || (options.text.upperCased && options.encoding === "text")) fold(bytes, options);
    if (options.encoding !== "bits") this.doubt(doubt ?? doubtOfBytes(bytes, this.settingAt(place)), place);
    if (options.ignoreCase && options.encoding === "text") this.doubt(doubtOfCase(bytes), place);
    // A tab or a line end would break a line of BED.
    const plainName = name?.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "");
    if (plainName) this.names.set(this.size, plainName);
    at(
      () => place,
      () => this.keep(options.dna ? bitsOf(codesOf(bytes)) : pattern),
      plainName,
    );
  }

  doubt(doubt: Doubt | undefined, place: Place): void {
    if (doubt === undefined || place.isExplained) return;
    const seen = this.doubts.get(doubt) ?? { first: place, count: 0 };
    this.doubts.set(doubt, { ...seen, count: seen.count + 1 });
  }

  /** `how` says how a file was read, whose patterns begin at the index `first`. */
  endFile(how: string, first: number): void {
    const pattern = this.patterns[first];
    const spelled = {
      text: () => pattern.bytes,
      hex: () => Buffer.from(pattern.bytes).toString("hex"),
      bits: () => formatBits(pattern),
    }[this.options.encoding]();
    this.files.push(
      `${how}. It gave ${counted(this.size - first, "pattern")}, starting with ${quoted(spelled)}.`,
    );
  }

  /** Gives the notices, and returns the patterns. */
  finish(): Patterns {
    const { dna, escapes, text, notice } = this.options;
    for (const [doubt, { first, count }] of this.doubts)
      notice(`${placeText(first)}${count > 1 ? ` and ${counted(count - 1, "other")}` : ""}: ${doubt}.`);
    if (text.kind === "dna" && !dna)
      notice("The text is DNA, and only one strand of it is read. Add --dna for both.");
    if (text.kind !== "dna" && dna)
      notice("--dna is given, but the text does not start like DNA. Check that it is the right file.");
    if (escapes) this.notes.add("Escapes in the patterns were read.");
    if (dna)
      this.notes.add(
        `With both strands and their IUPAC codes expanded, the ${counted(this.size, "given pattern")} became ${this.expanded.count}.`,
      );
    return {
      patterns: dna ? this.patterns.flatMap(({ bytes }) => this.strandsOf(bytes)) : this.patterns,
      names: this.names,
      notes: [...this.notes],
      ifUnmatched: this.files.length > 0 ? `Nothing matched. ${this.files.join(" ")}` : undefined,
    };
  }

  /** Holds the patterns to their limits before any is expanded. */
  private keep(pattern: BitString): void {
    const { dna, keepsCodes } = this.options;
    const sequences = dna && !keepsCodes ? countExpansions(pattern.bytes) : 1;
    this.expanded.count += dna ? 2 * sequences : 1;
    this.expanded.addedBytes += 2 * (sequences - 1) * pattern.bytes.length;
    const { count, addedBytes } = this.expanded;
    if (count > MAX_PATTERNS || addedBytes > MAX_EXPANDED_BYTES) {
      const limit = `the limit of ${count > MAX_PATTERNS ? counted(MAX_PATTERNS, "pattern") : "64 MiB"}`;
      throw new InputError(
        addedBytes > 0
          ? `With both strands and their IUPAC codes expanded, the patterns up to this one are past ${limit}. Compare engines on fewer codes, or find the sites with matchbench search, which takes any number.`
          : `past ${limit}${dna ? ", with both strands" : ""}. Split the patterns.`,
      );
    }
    this.patterns.push(pattern);
  }

  private strandsOf(codes: Uint8Array): BitString[] {
    const forward = this.options.keepsCodes ? [codes] : expansionsOf(codes);
    return [...forward, ...forward.map(reverseComplement)].map((sequence) => bitsOf(sequence));
  }

  private settingAt({ label }: Place): Setting {
    const { text, escapes, dna } = this.options;
    return { text, escapes, dna, isTyped: label === undefined };
  }
}
