import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeEach, expect, test, vi } from "vitest";
import { MAX_TEXT_BYTES, memoryOf } from "../engines/core/text-memory.js";
import { loadCorpus } from "./load.js";
import { scratchFolder } from "./scratch.fixture.js";
import { openText } from "./stream.js";

beforeEach(() => void vi.stubEnv("MATCHBENCH_CACHE", scratchFolder()));
const notice = () => {};
const load = (source, options) => loadCorpus(source, { seed: 1, notice, ...options });

function fileOf(content, name = "sample") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

test("a file of several chunks lands in text memory byte for byte, under its base name", async () => {
  const { bytes } = await load("random", { size: 3_500_000 });
  const corpus = await load(fileOf(bytes, "noise.bin"));
  expect(Buffer.compare(corpus.bytes, bytes)).toBe(0);
  expect(memoryOf(corpus.bytes.buffer)).toBeDefined();
  expect([corpus.name, corpus.origin, corpus.synthetic]).toEqual([
    "noise.bin",
    "noise.bin (binary data)",
    false,
  ]);
});

test("a size cuts a real text and never repeats it", async () => {
  const bits = fileOf("11111111 101");
  expect(await load(bits, { format: "bits", size: 1 })).toMatchObject({
    bitLength: 8,
    origin: "the start of sample (bits)",
  });
  for (const size of [2, 100]) {
    expect(await load(bits, { format: "bits", size })).toMatchObject({
      bitLength: 11,
      origin: "sample (bits)",
    });
  }
});

test("a file past the limit is refused, unless only its start is wanted", async () => {
  const path = fileOf("start");
  truncateSync(path, MAX_TEXT_BYTES + 1);
  await expect(load(path)).rejects.toThrow("limit of 2,000,000,000 bytes");
  expect(String(Buffer.from((await load(path, { size: 5 })).bytes))).toBe("start");
  await expect(load("random", { size: MAX_TEXT_BYTES + 1 })).rejects.toThrow("from 1 to 2,000,000,000");
});

test("a gzip file is refused on the size in its trailer, unless that is the noise at a cut", async () => {
  const trailer = Buffer.alloc(4, 0x80);
  const zeros = Array(250).fill(gzipSync(Buffer.alloc(10_000_000)));
  await expect(load(fileOf(Buffer.concat([...zeros, trailer])))).rejects.toThrow("gzip trailer");
  const cut = gzipSync(Buffer.alloc(3_000_000), { level: 0 }).subarray(0, -100);
  await expect(load(fileOf(Buffer.concat([cut, trailer])))).rejects.toThrow("cut-off gzip");
});

test("a gzip file of many members that unpacks past the limit is refused, unless only its start is wanted", async () => {
  const path = fileOf(Buffer.concat(Array(201).fill(gzipSync(Buffer.alloc(10_000_000)))));
  await expect(load(path)).rejects.toThrow("limit of 2,000,000,000 bytes for a timed corpus.");
  expect((await load(path, { size: 5 })).bytes).toHaveLength(5);
});

test("only a file whose bytes are the text is offered for reading in ranges", async () => {
  for (const [content, format, size] of [
    ["plain", "auto", 5],
    [">a\nACGT", "auto"],
    [">a\nACGT", "raw", 7],
    [gzipSync("a"), "text"],
  ]) {
    const stream = await openText(fileOf(content), { format, notice });
    await stream.close();
    expect(stream.plainFile?.size).toBe(size);
  }
});

test.each([
  ["englsh", "Did you mean english?"],
  ["DNA", "Did you mean dna?"],
  ["protein", "Did you mean proteins?"],
  ["data", "no such file"],
  ["english.txt", "no such file"],
  ["\x1b[2J", "Cannot read \\u{1b}[2J"],
  ["", "file name is empty"],
  ["rand", "Write rand:GAMMA"],
  ["rand:101", "from 0 to 100"],
  ["random:0", "from 1 to 256"],
  ["english:5MB", "english:50MB"],
  ["packets:1", "nothing after it"],
  ["sotu", "corpus fetch sotu"],
  [scratchFolder(), "it is a folder"],
  [fileOf(""), "is empty"],
])("refusal %#: %j", async (source, message) => {
  await expect(load(source)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});
