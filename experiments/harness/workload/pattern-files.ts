/** The patterns that a spec takes from files, prepared for each of its texts. */
import { splitSource } from "../../../corpora/coded/coders.js";
import { isFolding } from "../../../corpora/patterns/folding.js";
import { readPatternFiles } from "../../../corpora/patterns/pattern-file.js";
import type { Patterns } from "../../../corpora/patterns/pattern-list.js";
import type { Notice } from "../../../corpora/types.js";
import type { Spec } from "../../record/spec.js";
import type { Locate } from "../entrants/entrants.js";
import type { TextFacts } from "./texts.js";

export class PatternFiles {
  /** By whether the text was upper-cased, which is all that changes them. A pipe can be read only once. */
  private readonly read = new Map<boolean, Patterns>();

  constructor(
    private readonly spec: Spec,
    private readonly context: { readonly locate: Locate; readonly notice: Notice },
  ) {}

  /** Undefined where the spec has no pattern file. */
  async for(text: TextFacts): Promise<Patterns | undefined> {
    const { file, moreFiles = [], encoding = "text", ...reading } = this.spec.patterns;
    if (file === undefined) return undefined;
    const { locate, notice } = this.context;
    const paths = [file, ...moreFiles].map((path) => (path === "-" ? path : locate(path)));
    const patterns =
      this.read.get(text.upperCased) ??
      (await readPatternFiles(paths, { ...reading, encoding, text, notice }));
    this.read.set(text.upperCased, patterns);
    return patterns;
  }
}

/** What a spec has done to its texts, and to patterns that are generated. */
export function preparationOf({ patterns, sweep }: Spec): string[] {
  const coders = (sweep.corpus ?? []).flatMap((source) => splitSource(source).coder ?? []);
  return [
    isFolding(patterns)
      ? `The ASCII letters of the text and the patterns were put in upper case${patterns.dna ? ", with U as T" : ""}, untimed.`
      : [],
    patterns.dna && patterns.source !== "file"
      ? "Each pattern came with its reverse complement, so a set has twice as many as its count."
      : [],
    coders.length > 0
      ? "For a coded text, lengths, speeds and reads are per byte of the original. Coding is untimed, and so is weeding out false hits; the other hits were checked against a search of the original."
      : [],
    coders.some(({ isWhole }) => isWhole)
      ? "A code of words finds only whole words, so patterns are cut from its text, coded or plain, as whole words."
      : [],
  ].flat();
}
