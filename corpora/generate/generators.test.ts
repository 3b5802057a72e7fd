import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { beforeEach, expect, test, vi } from "vitest";
import { loadCorpus } from "../load.js";
import { countBytes, countOnes, entropyOf, lettersIn } from "../statistics.js";

beforeEach(() => void vi.stubEnv("MATCHBENCH_CACHE", "/no/such/cache"));
const SIZE = 2_000_000;

async function generate(name, size = SIZE, seed = 1) {
  return Buffer.from((await loadCorpus(name, { size, seed, notice: () => {} })).bytes);
}
const share = (text, pattern) => (text.match(pattern)?.length ?? 0) / text.length;

// A seed must give these bytes on every platform and in every release, or old runs cannot be repeated.
test.each([
  ["packets", "fa812f41dc0add6a"],
  ["encrypted", "a729af897d9042c2"],
  ["server-log", "b5662ce4a3a0794f"],
  ["rand:70", "baf4115fa16f8844"],
  ["random:4", "a3794428d79b7cb7"],
  ["english", "9928242a658cf238"],
  ["dna", "240af3a9dbd4e94e"],
  ["proteins", "5387b33762c3c0d5"],
])("%s is fixed by its seed, and a shorter text is a prefix", async (name, sha256) => {
  const text = await generate(name);
  expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe(sha256);
  for (const size of [1, 2, 61, 401, 4003, 65_537, 300_001]) {
    expect((await generate(name, size)).equals(text.subarray(0, size))).toBe(true);
  }
  expect((await generate(name, 1000, 2)).equals(text.subarray(0, 1000))).toBe(false);
});

test.each([0, 12.5, 50, 70, 100])("rand:%d has that share of zeros, in independent bits", async (gamma) => {
  const counts = countBytes(await generate(`rand:${gamma}`));
  expect(1 - countOnes(counts) / (8 * SIZE)).toBeCloseTo(gamma / 100, 3);
  expect(counts[0] / SIZE).toBeCloseTo((gamma / 100) ** 8, 2);
});

test.each([
  ["random:1", 1, 97],
  ["random:3", 3, 97],
  ["random:26", 26, 97],
  ["random:27", 27, 0],
  ["random", 256, 0],
  ["encrypted", 256, 0],
])("%s is uniform, in pairs of letters too", async (name, sigma, first) => {
  const text = await generate(name);
  expect(lettersIn(countBytes(text))).toEqual(Array.from({ length: sigma }, (_, i) => first + i));
  const pairs = new Float64Array(sigma * sigma);
  for (let i = 0; i < SIZE; i += 2) pairs[(text[i] - first) * sigma + text[i + 1] - first]++;
  const expected = SIZE / 2 / pairs.length;
  const chiSquare = pairs.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  expect(Math.abs(chiSquare - (pairs.length - 1))).toBeLessThan(4 * Math.sqrt(2 * pairs.length));
});

test("english has Zipf's word frequencies and English letter frequencies", async () => {
  const text = String(await generate("english")).toLowerCase();
  const words = new Map();
  for (const word of text.match(/[a-z]+/g)) words.set(word, (words.get(word) ?? 0) + 1);
  const ranked = [...words].sort((a, b) => b[1] - a[1]);
  expect(ranked[0][0]).toBe("the");
  expect(Math.log10(ranked[9][1] / ranked[999][1])).toBeCloseTo(2, 0.5);
  const letters = text.replace(/[^a-z]/g, "");
  for (const [letter, percent] of Object.entries({
    e: 12.7,
    t: 9.1,
    a: 8.2,
    o: 7.5,
    n: 6.7,
    h: 6.1,
    w: 2.4,
    z: 0.1,
  })) {
    expect(Math.abs(100 * share(letters, new RegExp(letter, "g")) - percent), letter).toBeLessThan(1.5);
  }
});

test("dna is 41% G and C, short of CG, and repeats itself", async () => {
  const text = String(await generate("dna", 500_000));
  expect(text).toMatch(/^[ACGT]+$/);
  expect(Math.abs(share(text, /[GC]/g) - 0.41)).toBeLessThan(0.02);
  expect(share(text, /CG/g)).toBeLessThan(share(text, /GC/g) / 3);
  const probes = Array.from({ length: 200 }, (_, i) => 250_000 + 1201 * i);
  const repeated = probes.filter((at) => text.indexOf(text.slice(at, at + 24)) < at).length;
  expect(repeated).toBeGreaterThan(5);
  expect(repeated).toBeLessThan(60);
});

test("proteins have natural frequencies, and runs", async () => {
  const text = String(await generate("proteins"));
  expect(text).toMatch(/^(M[ACDEFGHIKLMNPQRSTVWY]*\n?)+$/);
  expect(share(text, /L/g)).toBeCloseTo(0.097, 2);
  expect(share(text, /W/g)).toBeCloseTo(0.011, 2);
  expect(text.match(/(.)\1{9}/g).length).toBeGreaterThan(100);
});

test("packets have true lengths, checksums and sequence numbers, and mixed payloads", async () => {
  const text = await generate("packets");
  const sum = (bytes, initial) =>
    bytes.reduce((so, byte, i) => so + (i % 2 ? byte : byte << 8), initial) % 0xffff;
  const due = new Map();
  const lengths = [];
  const payloads = { 80: [], 443: [] };
  for (let at = 0; at + 1500 <= text.length; at += lengths.at(-1)) {
    const packet = text.subarray(at, at + text.readUInt16BE(at + 2));
    lengths.push(packet.length);
    expect([
      packet[0],
      sum(packet.subarray(0, 20), 0),
      sum(packet.subarray(12), packet[9] + packet.length - 20),
    ]).toEqual([0x45, 0, 0]);
    if (packet[9] !== 6) continue;
    const [flow, sequence] = [packet.toString("hex", 12, 24), packet.readUInt32BE(24)];
    expect(sequence).toBe(due.get(flow) ?? sequence);
    due.set(flow, (sequence + packet.length - 52 + (packet[33] & 3 ? 1 : 0)) >>> 0);
    payloads[packet.readUInt16BE(20)]?.push(packet.subarray(52));
  }
  for (const length of [52, 1500]) {
    expect(lengths.filter((each) => each === length).length / lengths.length).toBeGreaterThan(0.25);
  }
  const [clear, tls] = [Buffer.concat(payloads[80]), Buffer.concat(payloads[443])];
  expect(entropyOf(countBytes(tls))).toBeGreaterThan(7.99);
  expect(gzipSync(clear).length).toBeLessThan(0.8 * clear.length);
  for (const piece of ["HTTP/1.1 200 OK", " the ", "\0".repeat(12)]) expect(clear.includes(piece)).toBe(true);
});
