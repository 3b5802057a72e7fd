/** Chooses the reader for a file, from `--format` or from its head. */

import { isUtf8 } from "node:buffer";
import { InputError } from "../../engines/core/errors.js";
import { isBinary } from "../text-kind.js";
import { refuseArchive } from "./archives.js";
import { BitsDecoder } from "./bits.js";
import { CaptureDecoder } from "./capture.js";
import { framingOf } from "./capture-framing.js";
import { type Decoder, hasMagic, type Reading } from "./decoder.js";
import { HEAD_BYTES } from "./input.js";
import { sequenceFormatOf } from "./sequence-detection.js";
import { FastaDecoder, FastqDecoder } from "./sequences.js";
import { headLines, UTF8_MARK } from "./unwrap.js";
import { unconvertedWideText } from "./utf16.js";

export interface Reader {
  readonly name: string;
  /** What happens to the file, or else what the user may have meant. */
  readonly remark?: string;
  /** Without one, the bytes are the text. */
  readonly decoder?: Decoder;
  readonly upperCased?: boolean;
  readonly isCapture?: boolean;
}

export function sequenceReader(format: "fasta" | "fastq", reading: Reading): Reader & { decoder: Decoder } {
  const [decoder, dropped] =
    format === "fasta"
      ? [new FastaDecoder(reading), "headers"]
      : [new FastqDecoder(reading), "headers and qualities"];
  const remark = `${dropped} dropped, lines joined, upper-cased`;
  return { name: format.toUpperCase(), remark, decoder, upperCased: true };
}

/** `format` is any of `TEXT_FORMATS` but `raw`, and `head` is unwrapped. */
export function readerFor(format: string, head: Buffer, reading: Reading): Reader {
  if (format === "text") return plainReader(head);
  refuseArchive(head, reading);
  if (format === "bits") return { name: "bits", decoder: new BitsDecoder(reading) };
  if (format === "fasta" || format === "fastq") return sequenceReader(format, reading);
  const framing = framingOf(head);
  if (framing !== undefined) {
    const remark = "its IP packets without link headers";
    return { name: framing.name, remark, decoder: new CaptureDecoder(framing, reading), isCapture: true };
  }
  if (format === "pcap")
    throw new InputError(`${reading.label} is neither pcap nor pcapng. Leave out --format.`);
  const sequences = sequenceFormatOf(head);
  if (sequences !== undefined) return sequenceReader(sequences, reading);
  const digits = headLines(head).join("");
  const isBits = digits.length >= 8 && /^[01\s]+$/.test(digits);
  return isBits ? { name: "plain text", remark: "for a bit string, use --format bits" } : plainReader(head);
}

/** The bytes stay as they are, so say where they may not be what an editor shows. */
function plainReader(head: Buffer): Reader {
  const wide = unconvertedWideText(head);
  const remedy = "so save it as UTF-8 if typed patterns are to match";
  if (wide !== undefined) return { name: "binary data", remark: `it looks like ${wide}, ${remedy}` };
  if (isBinary(head.toString("latin1"))) return { name: "binary data" };
  const name = "plain text";
  if (hasMagic(head, UTF8_MARK)) return { name, remark: "its byte-order mark counts as 3 bytes of the text" };
  // The head may end inside a character.
  const ends = head.length < HEAD_BYTES ? [0] : [0, 1, 2, 3];
  if (ends.some((cut) => isUtf8(head.subarray(0, head.length - cut)))) return { name };
  return { name, remark: `some letters are not UTF-8, ${remedy}` };
}
