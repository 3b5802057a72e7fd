/**
 * How fast corpora are generated and read, and in how much memory.
 *
 *   node dist/scripts/bench/reading.js                  every generator, 300 MB
 *   node dist/scripts/bench/reading.js 50 500           every format, on made-up files of so many MB
 *   node dist/scripts/bench/reading.js FILE...          your own files
 *
 * Each figure is one cold load in a fresh process, since that is what a run pays.
 */
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { Bench } from "tinybench";
import { loadCorpus } from "../../corpora/load.js";
import type { CorpusOptions } from "../../corpora/types.js";
import { formatBits } from "../../engines/core/bit-string.js";

const GENERATORS = ["packets", "encrypted", "rand:70", "random:4", "english", "dna", "proteins"];
const MEASURE = "--measure";

type Options = Pick<CorpusOptions, "size" | "format">;

interface Sample {
  readonly name: string;
  readonly head?: Uint8Array;
  /** Repeated until the file is large enough. */
  readonly body: Uint8Array | string;
  /** The size that the body counts for, where that is not its length. */
  readonly unpacked?: number;
  readonly format?: string;
}

function load(source: string, options: Options): ReturnType<typeof loadCorpus> {
  return loadCorpus(source, { ...options, seed: 1, notice: () => {} });
}

async function measureHere(source: string, options: Options): Promise<void> {
  const idle = process.memoryUsage.rss();
  let bytes = 0;
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true });
  const task = async (): Promise<void> => {
    bytes = (await load(source, options)).bytes.length;
  };
  const [{ result }] = await bench.add(source, task, { async: true }).run();
  if (result.state !== "completed") throw new Error(`${source} did not load`);
  const seconds = result.latency.mean / 1000;
  const peak = process.resourceUsage().maxRSS * 1024;
  const megabytes = (count: number): string => (count / 1e6).toFixed(0);
  console.log([megabytes(bytes), seconds.toFixed(2), megabytes(peak), megabytes(peak - idle)].join("\t"));
}

function measure(name: string, source: string, options: Options): void {
  const args = [fileURLToPath(import.meta.url), MEASURE, source, JSON.stringify(options)];
  const figures = execFileSync(process.execPath, args);
  const fileMegabytes = options.size === undefined ? (statSync(source).size / 1e6).toFixed(0) : "-";
  process.stdout.write(`${name.padEnd(14)}\t${fileMegabytes}\t${figures}`);
}

async function samples(): Promise<Sample[]> {
  const generated = async (name: string): Promise<Buffer> =>
    Buffer.from((await load(name, { size: 1e6 })).bytes);
  const [english, dna, packets] = [
    await generated("english"),
    String(await generated("dna")),
    await generated("packets"),
  ];
  const fasta = `>record\n${dna.replace(/.{1,70}/g, "$&\n")}`;
  const records: Buffer[] = [];
  for (let at = 0; at + 1500 < packets.length; at += packets.readUInt16BE(at + 2)) {
    const length = packets.readUInt16BE(at + 2);
    const header = Buffer.alloc(16);
    for (const field of [8, 12]) header.writeUInt32LE(length, field);
    records.push(header, packets.subarray(at, at + length));
  }
  const rawIpCapture = Buffer.from("d4c3b2a1020004000000000000000000ffff000065000000", "hex");
  return [
    { name: "plain", body: english },
    { name: "gzip", body: gzipSync(english), unpacked: english.length },
    { name: "UTF-16", head: Uint8Array.of(0xff, 0xfe), body: Buffer.from(String(english), "utf16le") },
    { name: "FASTA", body: fasta },
    { name: "FASTA in gzip", body: gzipSync(fasta), unpacked: fasta.length },
    { name: "FASTQ", body: dna.replace(/.{100}/g, `@read\n$&\n+\n${"I".repeat(100)}\n`) },
    { name: "pcap", head: rawIpCapture, body: Buffer.concat(records) },
    { name: "bits", body: formatBits({ bytes: packets, bitLength: 1e6 }), format: "bits" },
  ];
}

async function main(args: readonly string[]): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "matchbench-reading-"));
  // An empty cache, so that the built-in names mean their generators.
  process.env.MATCHBENCH_CACHE = scratch;
  console.log(`${"source".padEnd(14)}\tfile MB\ttext MB\tseconds\tpeak MB\tover idle`);
  try {
    if (args.length === 0) for (const name of GENERATORS) measure(name, name, { size: 300e6 });
    for (const arg of args) {
      if (!/^\d+$/.test(arg)) measure(basename(arg), arg, {});
      else
        for (const sample of await samples())
          measureSample(sample, Number(arg) * 1e6, join(scratch, "sample"));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function measureSample(
  { name, head, body, unpacked = body.length, format }: Sample,
  bytes: number,
  path: string,
): void {
  writeFileSync(path, head ?? "");
  for (let written = 0; written < bytes; written += unpacked) appendFileSync(path, body);
  measure(name, path, { format });
}

const args = process.argv.slice(2);
await (args[0] === MEASURE ? measureHere(args[1], JSON.parse(args[2])) : main(args));
