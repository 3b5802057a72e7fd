/** Gathers the user's patterns from wherever they come, and makes of them what engines get. */
import { bitsOf } from "../../engines/core/bit-string.js";
import { InputError } from "../../engines/core/errors.js";
import type { BitString } from "../../engines/core/types.js";
import type { Notice } from "../types.js";
import { counted, shown } from "../wording.js";
import { expansionsOf, reverseComplement } from "./dna.js";
import { type Doubt, doubtOfBytes, doubtOfSpelling, type Setting } from "./doubts.js";
import { fold, isFolding, type Preparation } from "./folding.js";
import { type Encoding, patternOf } from "./syntax.js";

export const MAX_PATTERNS = 2_000_000;
export const PATTERN_FORMATS = ["auto", "lines", "fasta", "fastq", "rules"] as const;

export interface PatternOptions extends Preparation {
  readonly encoding: Encoding;
  readonly escapes?: boolean;
  readonly format?: (typeof PATTERN_FORMATS)[number];
  /** The text that they are for. */
  readonly text: Setting["text"];
  readonly notice: Notice;
}

export interface Patterns {
  /** What engines get. Those of one given pattern lie together, the forward strand's first. */
  readonly patterns: BitString[];
  /** With `dna`, for each of those: twice the index of the given pattern, plus 1 on the reverse strand. */
  readonly origins?: readonly number[];
  /** By the index of a given pattern: its FASTA name or its rule's sid, with a character for each byte. */
  readonly names: ReadonlyMap<number, string>;
  /** What was done, in sentences for a report. */
  readonly notes: readonly string[];
}

/** Where a pattern was written: a line of a file, or for a typed one its index. */
export interface Place {
  readonly label?: string;
  readonly line: number;
}

const placeText = ({ label, line }: Place): string =>
  label === undefined ? `Pattern ${line}` : `${label}, line ${line}`;

/** Adds the place to what `work` refuses. */
export function at<T>(place: () => Place, work: () => T, name?: string): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${placeText(place())}${name ? ` (${shown(name)})` : ""}: ${error.message}`);
  }
}

export class PatternList {
  private readonly patterns: BitString[] = [];
  private readonly origins: number[] = [];
  private readonly names = new Map<number, string>();
  private readonly doubts = new Map<Doubt, { first: Place; count: number }>();
  readonly notes = new Set<string>();
  /** How many patterns were given. */
  size = 0;

  constructor(readonly options: PatternOptions) {}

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

  /** A line of a file, or a typed pattern. */
  addSpelled(line: Buffer, place: Place): void {
    const { encoding, escapes = false } = this.options;
    const pattern = at(
      () => place,
      () => patternOf(line, encoding, escapes),
    );
    this.add(
      pattern,
      place,
      undefined,
      encoding === "text" ? doubtOfSpelling(line, this.settingAt(place)) : undefined,
    );
  }

  /** Takes `pattern` over. */
  add(pattern: BitString, place: Place, name?: string, doubt?: Doubt): void {
    const { options } = this;
    const { bytes } = pattern;
    if (isFolding(options) || (options.text.upperCased && options.encoding === "text")) fold(bytes, options);
    const found =
      doubt ?? (options.encoding === "bits" ? undefined : doubtOfBytes(bytes, this.settingAt(place)));
    if (found !== undefined) {
      const seen = this.doubts.get(found) ?? { first: place, count: 0 };
      this.doubts.set(found, { ...seen, count: seen.count + 1 });
    }
    if (name) this.names.set(this.size, name);
    if (options.dna)
      this.addStrands(
        at(
          () => place,
          () => expansionsOf(bytes),
          name,
        ),
      );
    else this.patterns.push(pattern);
    this.size++;
    if (this.patterns.length > MAX_PATTERNS) {
      throw new InputError(
        `${placeText(place)}: past the limit of ${counted(MAX_PATTERNS, "pattern")}${options.dna ? ", with both strands and the codes expanded" : ""}. Split the patterns.`,
      );
    }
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
        `With both strands and their IUPAC codes expanded, the ${counted(this.size, "given pattern")} became ${this.patterns.length}.`,
      );
    return {
      patterns: this.patterns,
      origins: dna ? this.origins : undefined,
      names: this.names,
      notes: [...this.notes],
    };
  }

  private addStrands(forward: readonly Uint8Array[]): void {
    for (const [strand, sequences] of [forward, forward.map(reverseComplement)].entries()) {
      for (const sequence of sequences) {
        this.patterns.push(bitsOf(sequence));
        this.origins.push(2 * this.size + strand);
      }
    }
  }

  private settingAt({ label }: Place): Setting {
    const { text, escapes, dna } = this.options;
    return { text, escapes, dna, isTyped: label === undefined };
  }
}
