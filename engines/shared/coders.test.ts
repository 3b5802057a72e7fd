import { expect, test } from "vitest";
import { CountingView } from "../core/counting-view.js";
import { viewOf } from "../core/view.js";
import { latin1 } from "../suite/cases.js";
import { randomBytes } from "../suite/suite.fixture.js";
import { DnaCoder, HashCoder, LowBitsCoder, MappedCoder } from "./coders.js";
import { range } from "./costs.js";

function codesOf(coder, text, stride = 1) {
  const codes = new Int32Array(Math.floor((text.length - coder.q) / stride) + 1);
  coder.encode(viewOf(text), 0, stride, codes.length, codes);
  return [...codes];
}

/** Σ code(S[i])·σ^i for each q-gram, with `order` applied to its letters first. */
const formula = (text, q, sigma, code, order = (gram) => gram) =>
  range(0, text.length - q).map((at) =>
    order([...text.subarray(at, at + q)]).reduce((sum, byte, i) => sum + code(byte) * sigma ** i, 0),
  );

test.each(range(1, 13))("at q = %i, each coder gives the paper's formula", (q) => {
  const text = randomBytes(60, q);
  const map = Uint8Array.from({ length: 256 }, (_, byte) => byte % 3);
  expect(codesOf(new MappedCoder(q, 3, map), text)).toEqual(formula(text, q, 3, (byte) => byte % 3));
  for (const bits of range(1, Math.min(8, Math.floor(26 / q))))
    expect(codesOf(new LowBitsCoder(q, bits), text)).toEqual(
      formula(text, q, 2 ** bits, (byte) => byte % 2 ** bits),
    );
  const firstHighest = formula(
    text,
    q,
    4,
    (byte) => (byte >> 1) & 3,
    (gram) => gram.reverse(),
  );
  expect(codesOf(new DnaCoder(q), text)).toEqual(firstHighest);
});

test("the DNA multiplication ignores case, and puts the first letter highest", () => {
  expect(codesOf(new DnaCoder(4), latin1("ACTGactgGAAA"), 4)).toEqual([0b00011011, 0b00011011, 0b11000000]);
});

test.each(range(1, 16))("the hash of a %i-gram depends on each of its bytes, and reads no other", (q) => {
  const coder = new HashCoder(q, 24);
  const gram = randomBytes(q, "gram");
  const variants = [gram, ...range(0, q - 1).map((at) => gram.with(at, gram[at] ^ 1))];
  expect(new Set(variants.flatMap((variant) => codesOf(coder, variant))).size).toBe(q + 1);
  const view = new CountingView(gram);
  coder.encode(view, 0, 1, 1, new Int32Array(1));
  expect(view.bytesRead).toBe(q < 4 ? q : 4 * Math.ceil(q / 4));
});

test.each([10, 12, 16])("%i-grams of DNA spread over the table nearly as random numbers would", (q) => {
  const codes = codesOf(new HashCoder(q, 16), randomBytes(20_000 * q, "dna", "ACGT"), q);
  expect(new Set(codes).size).toBeGreaterThan(0.95 * 2 ** 16 * (1 - Math.exp(-20_000 / 2 ** 16)));
});
