/** FASTA and FASTQ: each record's residues, upper-cased and joined, then a newline. */
import { InputError } from "../../engines/core/errors.js";
import { shownByte } from "../wording.js";
import { type Decoder, NOTHING, type Reading, withRoom } from "./decoder.js";
import { CR, isFiller, LF } from "./lines.js";

const [GREATER, SEMICOLON, HASH, AT, PLUS] = Buffer.from(">;#@+");
/** Of a header, this much is looked at for its name. */
const MOST_HEADER_BYTES = 4096;

/** The upper case of each residue, stop or gap, and 0 for any other byte. */
const RESIDUE = new Uint8Array(256).map((_, byte) => {
  const character = String.fromCharCode(byte);
  return /[A-Za-z*.-]/.test(character) ? character.toUpperCase().charCodeAt(0) : 0;
});

abstract class SequenceDecoder implements Decoder {
  protected out: Uint8Array = NOTHING;
  protected length: number = 0;
  protected inRecord: boolean = false;
  /** The residues of the current record. */
  protected residues: number = 0;
  protected takesResidues: boolean = false;
  /** True in a line whose rest is dropped. */
  protected skipping: boolean = false;
  private line: number = 1;
  private lastByte: number = 0;
  /** The text's length before this chunk. */
  private before: number = 0;
  /** What has come of the current header, while someone listens for records. */
  private header: string | undefined;

  constructor(
    private readonly format: string,
    protected readonly reading: Reading,
  ) {}

  /** Takes what starts at `at`, which is no line end, filler or expected residue. Returns where to go on. */
  protected abstract take(chunk: Uint8Array, at: number): number;

  push(chunk: Uint8Array): Uint8Array {
    this.out = withRoom(this.out, chunk.length);
    this.before += this.length;
    this.length = 0;
    for (let at = 0; at < chunk.length; ) {
      const byte = chunk[at];
      if (byte === LF || byte === CR) {
        this.endHeader();
        if (byte === CR || (at > 0 ? chunk[at - 1] : this.lastByte) !== CR) this.line++;
        this.skipping = false;
        at++;
      } else if (this.skipping) at = this.skipLine(chunk, at);
      else if (this.takesResidues && RESIDUE[byte] !== 0) at = this.copyResidues(chunk, at);
      else at = isFiller(byte) ? at + 1 : this.take(chunk, at);
    }
    this.lastByte = chunk.at(-1) ?? this.lastByte;
    return this.out.subarray(0, this.length);
  }

  end(): Uint8Array {
    this.endHeader();
    return this.inRecord ? Uint8Array.of(LF) : NOTHING;
  }

  private skipLine(chunk: Uint8Array, at: number): number {
    const end = lineEnd(chunk, at);
    if (this.header !== undefined) {
      const length = Math.min(end - at, MOST_HEADER_BYTES - this.header.length);
      this.header += Buffer.from(chunk.buffer, chunk.byteOffset + at, length).toString("latin1");
    }
    return end;
  }

  /** A record's name is the first word of its header. */
  private endHeader(): void {
    if (this.header === undefined) return;
    this.reading.onRecord?.(this.before + this.length, /[^ \t]+/.exec(this.header)?.[0] ?? "", this.line);
    this.header = undefined;
  }

  private copyResidues(chunk: Uint8Array, start: number): number {
    const { out } = this;
    const shift = this.length - start;
    let at = start;
    for (; at < chunk.length; at++) {
      const residue = RESIDUE[chunk[at]];
      if (residue === 0) break;
      out[at + shift] = residue;
    }
    this.length += at - start;
    this.residues += at - start;
    return at;
  }

  protected startsLine(chunk: Uint8Array, at: number): boolean {
    const before = at > 0 ? chunk[at - 1] : this.lastByte;
    return !this.inRecord || before === LF || before === CR;
  }

  protected startRecord(): void {
    if (this.inRecord) this.out[this.length++] = LF;
    this.inRecord = this.takesResidues = this.skipping = true;
    this.residues = 0;
    if (this.reading.onRecord) this.header = "";
  }

  protected refuse(fault: string): never {
    const { label, isPatterns } = this.reading;
    const other = isPatterns
      ? "take each line as a pattern with --pattern-format lines"
      : "read it as a text with --format text";
    throw new InputError(
      `${label}, line ${this.line}: ${fault}. Mend the line, or if the file is not ${this.format} ${other}.`,
    );
  }
}

function lineEnd(chunk: Uint8Array, start: number): number {
  let at = start;
  while (at < chunk.length && chunk[at] !== LF && chunk[at] !== CR) at++;
  return at;
}

export class FastaDecoder extends SequenceDecoder {
  constructor(reading: Reading) {
    super("FASTA", reading);
  }

  /** A `>` starts a record even in mid-line, as `cat` leaves it after a file with no last newline. */
  protected take(chunk: Uint8Array, at: number): number {
    const byte = chunk[at];
    if (byte === GREATER) this.startRecord();
    else if (byte === SEMICOLON || (byte === HASH && this.startsLine(chunk, at))) this.skipping = true;
    else if (!this.inRecord) this.refuse('FASTA starts with a ">" header');
    // Digits are the position numbers of a sequence pasted from GenBank.
    else if (byte < 0x30 || byte > 0x39) this.refuse(`${shownByte(byte)} is not a residue`);
    return at + 1;
  }
}

/** Qualities are counted, not split by line, since they may be wrapped and may start with `@`. */
export class FastqDecoder extends SequenceDecoder {
  private qualitiesDue: number = 0;

  constructor(reading: Reading) {
    super("FASTQ", reading);
  }

  protected take(chunk: Uint8Array, at: number): number {
    const byte = chunk[at];
    if (this.takesResidues) {
      if (byte !== PLUS) this.refuse(`expected residues or "+", not ${shownByte(byte)}`);
      this.takesResidues = false;
      this.skipping = true;
      this.qualitiesDue = this.residues;
    } else if (this.qualitiesDue > 0) {
      let end = at;
      while (end < chunk.length && chunk[end] > 0x20 && chunk[end] < 0x7f) end++;
      if (end === at) this.refuse(`${shownByte(byte)} is not a quality`);
      end = Math.min(end, at + this.qualitiesDue);
      this.qualitiesDue -= end - at;
      return end;
    } else if (byte === AT) this.startRecord();
    else this.refuse('expected an "@" header here, after one quality for each residue');
    return at + 1;
  }

  override end(): Uint8Array {
    if (this.takesResidues || this.qualitiesDue > 0) {
      this.reading.notice(
        `Warning: ${this.reading.label} is cut off in its last record, whose residues are kept.`,
      );
    }
    return super.end();
  }
}
