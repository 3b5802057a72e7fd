import { expect, test } from "vitest";
import { UnsupportedError } from "../../engines/core/errors.js";
import { latin1, suiteCases } from "../../engines/suite/cases.js";
import { checkCase } from "../../engines/suite/check.js";
import { CAUSES, diagnose } from "./causes.js";
import { examine, shrunk } from "./examine.js";
import { ordinaryCases } from "./ordinary-cases.js";

const isSmall = ({ patterns }) => patterns[0].length <= 33;
const cases = {
  ordinary: [...ordinaryCases("byte", 1)]
    .filter(({ patterns }) => [4, 50].includes(patterns[0].length))
    .map((example) => ({ ...example, patterns: example.patterns.slice(0, 2) })),
  hard: [...suiteCases("byte", 1, 0)].filter((example) => isSmall(example) && example.patterns.length < 3),
};

/** Checks a search that is right, unless an argument plants a fault. */
function checkOf({
  skips = () => false,
  last = (n, m) => n - m,
  width = (m) => m,
  read = (byte) => byte,
  step = () => 1,
} = {}) {
  const compile = (pattern) => ({
    scan(text, onMatch) {
      const [n, m] = [text.byteLength, pattern.length];
      if (skips(n, m)) return;
      for (let s = 0; s <= last(n, m); s++) {
        let j = 0;
        while (j < width(m) && read(s + j < n ? text.getUint8(s + j) : 0) === pattern[j]) j++;
        if (j < width(m)) continue;
        onMatch(s, 0);
        s += step(m) - 1;
      }
    },
  });
  return async (example) =>
    checkCase({ engine: { id: "x", unit: "byte", takes: "one", compile }, parameters: {} }, example);
}

const signed = (byte) => (byte << 24) >> 24;
const spelt = (symbols) => Buffer.from(symbols).toString("latin1");

test.each([
  ["high", { read: signed }, false, /^[\x80-\xff]$/],
  ["nul", { read: (byte) => byte || -1 }, false, /^\0$/],
  ["one", { skips: (_, m) => m === 1 }, true, /^a$/],
  ["long", { width: (m) => Math.min(m, 32) }, true, /^[a-c]{33}$/],
  ["tiny", { skips: (n) => n < 16 }, true, /^a$/],
  ["outside", { last: (n) => n - 1 }, true, /^[a\0]$/],
  ["end", { last: (n, m) => n - m - 1 }, true, /^a$/],
  ["other", { step: (m) => m }, false, /^aaa$/],
])(
  "a planted fault has the one cause %s, and shrinks to plain letters",
  async (name, fault, isOrdinaryRight, text) => {
    const check = checkOf(fault);
    const { findings, ordinary } = await examine(cases, "byte", check);
    expect(findings.map(({ cause }) => cause)).toEqual([CAUSES[name]]);
    expect(ordinary.failed.length === 0).toBe(isOrdinaryRight);
    const { example } = await shrunk(findings[0], false, "byte", check);
    expect(spelt(example.text)).toMatch(text);
    expect(example.patterns).toHaveLength(1);
  },
);

test("a common fault hides no other, and neither example slides to the other's cause", async () => {
  const check = checkOf({ last: (n, m) => n - m - 1, read: (byte) => byte || -1, skips: (n) => n < 3 });
  const { findings, hasStopped } = await examine({ ...cases, ordinary: [] }, "byte", check);
  const findingOf = (cause) => findings.find((each) => each.cause === cause);
  expect(findingOf(CAUSES.end)).toMatchObject({ count: 20, isCapped: true });
  expect(hasStopped).toBe(false);
  const { example } = await shrunk(findingOf(CAUSES.nul), true, "byte", check);
  expect([example.text.length, spelt(example.patterns[0])]).toEqual([3, "\0"]);
});

test("a hang is not waited for in case after case", async () => {
  let hangs = 0;
  const check = async ({ patterns }) => {
    if (patterns.every(({ length }) => length > 1)) return { status: "ok" };
    hangs++;
    return { status: "error", reason: "", expected: [], isHang: true };
  };
  const { findings, passed } = await examine(cases, "byte", check);
  expect(findings).toMatchObject([{ cause: CAUSES.one, count: 1, isCapped: true }]);
  expect(passed).toBe(cases.ordinary.length + cases.hard.length - 1);
  expect(hangs).toBeLessThan(5);
});

const wrong = (count) => ({ status: "wrong", expected: [], found: { count, checksum: 0 } });

test("a failure that does not repeat is blamed on no feature", async () => {
  const { cause } = await diagnose({ example: cases.hard[0], fault: wrong(1) }, "byte", checkOf());
  expect(cause).toBe(CAUSES.unsteady);
});

test.each([
  ["ab", "outside"],
  ["bb", "end"],
])("one match of %s too many, in a text that ends with a, has the cause %s", async (pattern, name) => {
  const example = { name: "", text: latin1(`${"x".repeat(99)}a`), patterns: [latin1(pattern)] };
  const check = async (each) => (each === example ? wrong(1) : { status: "ok" });
  expect((await diagnose({ example, fault: wrong(1) }, "byte", check)).cause).toBe(CAUSES[name]);
});

test("refusals are neither passes nor failures", async () => {
  const refuse = (_, m) => {
    if (m > 1) throw new UnsupportedError("too long");
  };
  expect(await examine(cases, "byte", checkOf({ skips: refuse }))).toMatchObject({
    findings: [],
    ordinary: { passed: 0, failed: [] },
    firstRefusal: "too long",
  });
});
