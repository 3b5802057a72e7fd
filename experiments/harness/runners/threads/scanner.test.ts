import { expect, test } from "vitest";
import { bitsOf } from "../../../../engines/core/bit-string.js";
import { Scanner } from "./scanner.js";

const PATTERN = bitsOf(Uint8Array.of(1, 1));

/** The scans of a warm-up on a text of zeros. */
function warmUpScans(textBytes, warmUp, readsDirectly = false) {
  const scans = [];
  const scan = ({ buffer, byteOffset, byteLength }, _, bits) =>
    scans.push({
      bytes: byteLength,
      bits,
      hasMatch: new Uint8Array(buffer, byteOffset, byteLength).includes(1),
    });
  const engine = { id: "spy", unit: "byte", takes: "set", readsDirectly, compile: () => ({ scan }) };
  const text = bitsOf(new Uint8Array(textBytes));
  const scanner = new Scanner({ engine, parameters: {} }, text, [[PATTERN]]);
  scanner.build(0);
  scanner.warmUp({ mostMs: Infinity, ...warmUp });
  expect(text.bytes).not.toContain(1);
  return scans;
}

test("a warm-up scans prefixes that double and hold a match, and then short pieces that hold none", () => {
  const scans = warmUpScans(5000, { mostBytes: 256, pieces: 10 });
  const lengths = (most, count = 8) => Array.from({ length: count }, (_, i) => most + 4 - (i % 8));
  expect(scans.map(({ bytes }) => bytes)).toEqual([
    ...[64, 128, 256].flatMap((n) => lengths(n)),
    ...lengths(512, 10),
  ]);
  expect(scans.map(({ hasMatch }) => hasMatch)).toEqual(scans.map((_, i) => i < 24));
});

test("a warm-up stays within a text that is shorter than its pieces", () => {
  const scans = warmUpScans(5, { mostBytes: 256, pieces: 10 });
  expect(new Set(scans.map(({ bytes, bits }) => `${bytes} ${bits}`))).toEqual(new Set(["5 40"]));
});

test("an engine that reads memory directly gets the whole text in place of prefixes", () => {
  const scans = warmUpScans(5000, { mostBytes: 256, pieces: 2 }, true);
  expect(scans.map(({ bytes }) => bytes)).toEqual([5000, 516, 515]);
});
