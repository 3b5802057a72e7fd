import { afterEach, expect, test, vi } from "vitest";
import { memoryOf, SCRATCH_BYTES } from "../../core/text-memory.js";
import { viewOf } from "../../core/view.js";
import { compiled } from "../../suite/suite.fixture.js";
import { emptyTally, tallyInto } from "../../suite/tally.js";
import { TABLES } from "../layout.js";
import { cutFrom, inPlace, longText, rightTally, tallyOf } from "../tuned.fixture.js";
import { borrowBeside, borrowPrivate, giveBack, Workspace } from "./workspace.js";

const plain = longText(300_000, "workspace", 8);
const TEXTS = [
  ["through the window", plain],
  ["in place", inPlace(plain)],
];

afterEach(() => vi.restoreAllMocks());

test.each(TEXTS)("a scan %s may scan again from its onMatch, or throw from it", (_name, text) => {
  const [outer, inner] = [cutFrom(plain, 50, 6), cutFrom(plain, 30, 5)];
  const [first, second] = [compiled("auto", outer), compiled("auto", inner)];
  const part = text.subarray(1000, 3000);
  const expected = [rightTally(part, inner), rightTally(part, outer)];
  const tally = emptyTally();
  const add = tallyInto(tally, "byte");
  first.scan(viewOf(text), (start, pattern) => {
    expect([tallyOf(second, part), tallyOf(first, part)]).toEqual(expected);
    add(start, pattern);
  });
  expect(tally).toEqual(rightTally(plain, outer));

  const memories = vi.spyOn(WebAssembly, "Memory");
  for (let i = 0; i < 10; i++) {
    expect(() =>
      first.scan(viewOf(text), () => {
        throw new Error("enough");
      }),
    ).toThrow("enough");
  }
  expect(tallyOf(first, text)).toEqual(tally);
  expect(memories).not.toHaveBeenCalled();
});

test.each(TEXTS)("hundreds of matchers take turns %s, without a memory each", (_name, text) => {
  const part = text.subarray(0, 5000);
  const sets = cutFrom(plain.subarray(0, 5000), 300, 3, 20).map((pattern) => [pattern]);
  tallyOf(compiled("auto", sets[0]), part);
  const instances = vi.spyOn(WebAssembly, "Instance");
  const matchers = sets.map((set) => compiled("auto", set, { sample: part }));
  for (let turn = 0; turn < 2; turn++) {
    expect(matchers.map((matcher) => tallyOf(matcher, part))).toEqual(
      sets.map((set) => rightTally(part, set)),
    );
  }
  expect(instances).not.toHaveBeenCalled();
});

test("threads that take turns keep their tables, until one of them needs the room", () => {
  const text = inPlace(plain);
  const [ours, theirs] = [0, 1].map(() => new Workspace(memoryOf(text.buffer), true));
  const tables = [Uint8Array.of(1), Uint8Array.of(2)];
  const loaded = () => tables.map((own) => ours.bytes[ours.load(own)]);
  loaded();
  // Only a new copy would show this change.
  for (const own of tables) own[0] += 10;
  theirs.load(Uint8Array.of(9));
  expect(loaded()).toEqual([1, 2]);
  theirs.load(new Uint8Array(SCRATCH_BYTES - TABLES - 64));
  theirs.load(Uint8Array.of(7));
  expect(loaded()).toEqual([11, 12]);
  expect(Buffer.compare(text, plain)).toBe(0);
});

test.each(["auto", "simd", "epsm", "mpssef"])("%s puts its tables beside a sample when it is built", (id) => {
  const text = inPlace(plain);
  const workspace = new Workspace(memoryOf(text.buffer), true);
  const matcher = compiled(id, cutFrom(plain, 1, 40), { sample: text });
  const { free } = workspace;
  tallyOf(matcher, text);
  expect([free > TABLES, workspace.free]).toEqual([true, free]);
});

test("tables too large for the scratch area get a private memory, which is kept for them alone", () => {
  const text = inPlace(plain);
  const patterns = cutFrom(plain, 100, 12);
  const matcher = compiled("auto", patterns, { sample: text });
  // Padding stands in for the millions of patterns that such tables would take.
  const tables = new Uint8Array(SCRATCH_BYTES + 2 ** 25);
  tables.set((matcher.tuned ?? matcher).scanner.tables);
  (matcher.tuned ?? matcher).scanner.tables = tables;
  expect(borrowBeside(text, tables)).toBeUndefined();
  expect(tallyOf(matcher, text)).toEqual(rightTally(plain, patterns));
  const [own, common] = [borrowPrivate(tables), borrowPrivate()];
  expect([own, common].map(({ bytes }) => bytes.length > tables.length)).toEqual([true, false]);
  giveBack(common);
});

test("a view of the very end of a text's buffer is safe to scan", () => {
  const { buffer } = inPlace(plain);
  expect(compiled("auto", [Uint8Array.of(0, 0)]).count(new DataView(buffer, buffer.byteLength - 10))).toBe(9);
});
