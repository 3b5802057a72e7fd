/** Loads the texts of a run, and holds one at a time. */
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { isBuiltIn } from "../../../corpora/catalog.js";
import { type CodedText, inCode } from "../../../corpora/coded/coded-text.js";
import { splitSource } from "../../../corpora/coded/coders.js";
import { loadCorpus } from "../../../corpora/load.js";
import { fold, type Preparation } from "../../../corpora/patterns/folding.js";
import { kindOf, type TextKind } from "../../../corpora/text-kind.js";
import type { Corpus, CorpusOptions } from "../../../corpora/types.js";
import { InputError } from "../../../engines/core/errors.js";

export interface TextRequest {
  readonly source: string;
  readonly size?: number;
  readonly format?: string;
  /** Set where the text is put in upper case. */
  readonly folding?: Preparation;
}

/** The bytes of a coded corpus are the original's, since lengths and patterns are taken from that. */
export interface LoadedText extends Corpus {
  readonly coded?: CodedText;
}

/** What planning needs to know of a text. */
export interface TextFacts extends Omit<Corpus, "bytes"> {
  readonly kind: TextKind;
  readonly length: number;
  readonly sha256: string;
}

export class Texts {
  private readonly known = new Map<string, TextFacts>();
  /** Pipes cannot be read twice, so they are read whole and kept. */
  private readonly piped = new Map<string, Corpus>();
  private readonly said = new Set<string>();
  private held: { key: string; corpus: LoadedText } | undefined;

  constructor(private readonly options: Omit<CorpusOptions, "size" | "format">) {}

  async facts(request: TextRequest): Promise<TextFacts> {
    const key = JSON.stringify(request);
    if (!this.known.has(key)) await this.load(request);
    return this.known.get(key) as TextFacts;
  }

  async load(request: TextRequest): Promise<LoadedText> {
    const key = JSON.stringify(request);
    if (this.held?.key === key) return this.held.corpus;
    this.release();
    const { coder, original } = splitSource(request.source);
    const plain = await this.read({ ...request, source: original });
    if (request.folding) fold(plain.bytes, request.folding);
    const corpus: LoadedText = { ...plain, ...(coder && inCode(coder, plain)) };
    const { bytes, coded: _, ...rest } = corpus;
    const sha256 = createHash("sha256").update(bytes).digest("hex");
    if ((this.known.get(key)?.sha256 ?? sha256) !== sha256) {
      throw new InputError(
        `The corpus "${corpus.name}" changed during the run. Put it back as it was, or start a new run.`,
      );
    }
    this.known.set(key, { ...rest, kind: kindOf(bytes, rest.upperCased), length: bytes.length, sha256 });
    this.held = { key, corpus };
    return corpus;
  }

  /** Gives back the memory of the text that is held. */
  release(): void {
    if (this.held === undefined) return;
    this.held = undefined;
    collectGarbage();
  }

  private async read({ source, size, format }: TextRequest): Promise<Corpus> {
    const notice = (line: string): void => {
      if (!this.said.has(line)) this.options.notice(line);
      this.said.add(line);
    };
    const options = { ...this.options, format, notice };
    if (!isPipe(source)) return loadCorpus(source, { ...options, size });
    const whole = this.piped.get(source) ?? (await loadCorpus(source, options));
    this.piped.set(source, whole);
    const bytes = whole.bytes.subarray(0, size);
    return { ...whole, bytes, bitLength: Math.min(whole.bitLength, 8 * bytes.length) };
  }
}

function isPipe(source: string): boolean {
  if (source === "-") return true;
  if (isBuiltIn(source)) return false;
  try {
    const stats = statSync(source);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    return false; // The reader explains what is wrong with the path.
  }
}

/** Frees a dropped text before the next is loaded, so that a run never holds two. */
export function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}
