/** Whatever is done to a file, a reader returns or refuses, and does the same however the bytes arrive. */
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../engines/core/errors.js";
import { TEXT_FORMATS } from "../stream.js";
import { BitsDecoder } from "./bits.js";
import { CaptureDecoder } from "./capture.js";
import { framingOf } from "./capture-framing.js";
import {
  bytes,
  ethernet,
  hex,
  ipv4,
  ipv6,
  pcap,
  pcapng,
  read,
  readPatterns,
  utf16be,
  zip,
} from "./files.fixture.js";
import { eachLine } from "./lines.js";
import { FastaDecoder, FastqDecoder } from "./sequences.js";

const ng = pcapng();
const frames = [
  ethernet("8100 0001 0800", ipv4("one")),
  ethernet("86dd", ipv6("two")),
  ethernet("8847 00000140"),
];
const SAMPLES = {
  fasta: bytes(">a b\r\nACGTACGTAC\r\nacgt\r\n\r\n>c\r\nNNNN"),
  fastq: bytes("@a\nACGT\n+\n@III\n@b\nGG\n+b\nII\n"),
  bits: bytes("0101 1100\r\n111\n0"),
  hex: bytes("0xde 0xad\nBEEF\n"),
  escapes: bytes("a\\x41|0d 0a|\\r\n\\\\b"),
  rules: bytes(
    '# c\n#begin\nx\n#end\nalert tcp any any -> any 80 (msg:"a; b"; /* c */ pcre:"/a/"; \\\n content:"|0d 0a|H\\;"; nocase; content:!"x"; sid:1;)\n',
  ),
  zip: zip([["a.txt", "one\ntwo\n"]], { streamed: true }),
  storedZip: zip([["a.txt", "one\ntwo\n"]], { method: 0 }),
  nflog: pcap([bytes(hex("02000000 0500 0a00 00000000 1b00 0900"), ipv4("one"))], { link: 239 }),
  llc: pcap(
    [bytes(hex("aaaa03 0080c2 0007 0000"), ethernet("8864 1100 0001 001c 0281 00010140", ipv4("one")))],
    { link: 100 },
  ),
  utf16: utf16be("text 😀\r\nmore\r\n"),
  pcap: pcap(frames),
  pcapng: bytes(
    ng.section,
    ng.device(1),
    ng.packet(0, frames[0]),
    ng.simplePacket(frames[1]),
    ng.oldPacket(0, frames[2]),
  ),
};
const RUNS = { seed: 4, numRuns: 300 };

function damaged(file) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0xff, ...Buffer.from('\r\n>@+",;\t\\#*()[]{}|')));
  const edit = fc.tuple(fc.nat(file.length), fc.nat(2), fc.array(byte, { maxLength: 2 }));
  return fc
    .tuple(fc.array(edit, { maxLength: 3 }), fc.nat(2 * file.length))
    .map(([edits, cut]) =>
      edits
        .reduce((so, [at, drop, put]) => bytes(so.subarray(0, at), put, so.subarray(at + drop)), file)
        .subarray(0, cut),
    );
}

async function outcome(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

test.each(Object.entries({ ...SAMPLES, gzip: bytes(gzipSync(SAMPLES.fasta), gzipSync(SAMPLES.fasta)) }))(
  "damaged %s is read or refused, as a text and as patterns",
  async (_, sample) => {
    const format = fc.oneof(fc.constant("auto"), fc.constantFrom(...TEXT_FORMATS));
    const encoding = fc.constantFrom("text", "hex", "bits");
    const seen = new Set();
    const flags = fc.record({ escapes: fc.boolean(), dna: fc.boolean() });
    const property = fc.asyncProperty(
      damaged(sample),
      format,
      encoding,
      flags,
      async (file, format, encoding, flags) => {
        seen.add(typeof (await outcome(() => read(file, format))));
        await outcome(() => readPatterns(file, { encoding, ...flags }));
      },
    );
    await fc.assert(property, RUNS);
    expect(seen).toEqual(new Set(["object", "string"]));
  },
);

test.each([
  ["csv", 'sep=;\nTitle\nname;seq\nfw;"ACGT ""x"\r\n;;\nrv;GGNCC\n'],
  ["tsv", "name\tseq\nfw\t5'-ACGT-3'\nrv\tGGI CC\n"],
  ["csv", "fw ACGTAC\nrv GGTTCC\n"],
  ["json", '{"list":[{"name":"fw","seq":["ACGT",1]},{"seq":null},["GG"]]}'],
  ["json", '["ACGT",\n"G\\u0047"]'],
  ["hosts", "# c\n127.0.0.1 localhost\n::1 a.example b.example # d\n"],
  ["rules", SAMPLES.rules],
])("damaged %s patterns are read or refused", async (format, sample) => {
  const options = fc.record({
    format: fc.constantFrom("auto", format),
    column: fc.oneof(fc.constant(undefined), fc.constantFrom(1, 2, "seq")),
    dna: fc.boolean(),
  });
  const seen = new Set();
  const property = fc.asyncProperty(damaged(bytes(sample)), options, async (file, options) => {
    const result = await outcome(() => readPatterns(file, options));
    seen.add(typeof result);
    if (typeof result === "string") expect(result).toMatch(/^(sample|--column)/);
    else expect(result.patterns).not.toContain("");
  });
  await fc.assert(property, { ...RUNS, numRuns: 150 });
  expect(seen).toEqual(new Set(["object", "string"]));
});

const pieces = (file, step) =>
  Array.from({ length: Math.ceil(file.length / step) }, (_, i) => file.subarray(i * step, (i + 1) * step));

test.each([
  ["fasta", (reading) => new FastaDecoder(reading)],
  ["fastq", (reading) => new FastqDecoder(reading)],
  ["bits", (reading) => new BitsDecoder(reading)],
  ["pcap", (reading) => new CaptureDecoder(framingOf(SAMPLES.pcap), reading)],
  ["pcapng", (reading) => new CaptureDecoder(framingOf(SAMPLES.pcapng), reading)],
])("chunk borders never change what %s gives", async (name, create) => {
  const decode = (file, step) =>
    outcome(() => {
      const notices = [];
      const onRecord = (...record) => notices.push(record);
      const decoder = create({ label: "sample", notice: (line) => notices.push(line), onRecord });
      const parts = pieces(file, step).map((piece) => bytes(decoder.push(piece)));
      return { text: bytes(...parts, decoder.end()).toString("hex"), notices, padBits: decoder.padBits };
    });
  const property = fc.asyncProperty(
    damaged(SAMPLES[name]),
    fc.integer({ min: 1, max: 9 }),
    async (file, step) => {
      expect(await decode(file, step)).toEqual(await decode(file, 1000));
    },
  );
  await fc.assert(property, RUNS);
});

test("lines and their numbers are those of a split, wherever the chunks end", async () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\r", "\n"), maxLength: 20 });
  const property = fc.asyncProperty(text, fc.integer({ min: 1, max: 5 }), async (file, step) => {
    const found = [];
    await eachLine(pieces(bytes(file), step), "line", (line, number) => found.push([String(line), number]));
    const expected = file.split(/\r\n|\r|\n/).map((line, i) => [line, i + 1]);
    expect(found).toEqual(expected.filter(([line]) => line !== ""));
  });
  await fc.assert(property, RUNS);
});
