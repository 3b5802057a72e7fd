/** Chooses the reader for a file, from `--format` or from its head. */
import { InputError } from "../../engines/errors.js";
import { refuseArchive } from "./archives.js";
import { BitsDecoder } from "./bits.js";
import { CaptureDecoder } from "./capture.js";
import { framingOf } from "./capture-framing.js";
import type { Decoder, Reading } from "./decoder.js";
import { sequenceFormatOf } from "./sequence-detection.js";
import { FastaDecoder, FastqDecoder } from "./sequences.js";
import { headLines } from "./unwrap.js";
import { unconvertedWideText } from "./utf16.js";

export interface Reader {
  readonly name: string;
  /** What happens to the file, or else what the user may have meant. */
  readonly remark?: string;
  /** Without one, the bytes are the text. */
  readonly decoder?: Decoder;
  readonly upperCased?: boolean;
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
  refuseArchive(head, reading.label, ", or take its bytes as they are with --format raw");
  if (format === "bits") return { name: "bits", decoder: new BitsDecoder(reading) };
  if (format === "fasta" || format === "fastq") return sequenceReader(format, reading);
  const framing = framingOf(head);
  if (framing !== undefined) {
    const remark = "its IP packets without link headers";
    return { name: framing.name, remark, decoder: new CaptureDecoder(framing, reading) };
  }
  if (format === "pcap")
    throw new InputError(`${reading.label} is neither pcap nor pcapng. Leave out --format.`);
  const sequences = sequenceFormatOf(head);
  if (sequences !== undefined) return sequenceReader(sequences, reading);
  const digits = headLines(head).join("");
  const isBits = digits.length >= 8 && /^[01\s]+$/.test(digits);
  return isBits ? { name: "plain text", remark: "for a bit string, use --format bits" } : plainReader(head);
}

function plainReader(head: Buffer): Reader {
  const wide = unconvertedWideText(head);
  const remark =
    wide && `it looks like ${wide}, which is not converted; save it as UTF-8 to match typed patterns`;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the bytes that text does not hold
  return { name: /[\0-\x06\x0e-\x19]/.test(head.toString("latin1")) ? "binary data" : "plain text", remark };
}
