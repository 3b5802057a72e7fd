import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError, UnsupportedError } from "../core/errors.js";
import { ConPairStream, SbiSearch } from "../index.js";
import { latin1 } from "../suite/cases.js";
import { naiveMatches } from "../suite/naive.js";
import { randomBytes } from "../suite/suite.fixture.js";

const letters = (minLength, maxLength) => fc.uint8Array({ minLength, maxLength, max: 1, size: "max" });
const some = (item, maxLength) => fc.array(item, { maxLength, size: "max" });
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 500 });
const inOrder = (matches) => matches.toSorted((a, b) => a.start - b.start || a.pattern - b.pattern);

/** Patterns are cut from the text, so that long ones occur too. */
const cutOf = (shortest) => fc.record({ at: fc.nat(120), length: fc.integer({ min: shortest, max: 24 }) });
const cut = (text, { at, length }) => text.slice(at, at + length);

function scanned(search, until) {
  const found = [];
  search.scan((start, pattern) => found.push({ start, pattern }), until);
  return found;
}

describe("SbiSearch", () => {
  /** The documented behaviour, tried at every start. */
  class Model {
    patterns = [];
    position = 0;
    constructor(text) {
      this.text = text;
    }
    add = (pattern) => this.patterns.push(pattern) - 1;
    remove = (k) => this.patterns[k] !== undefined && delete this.patterns[k];
    scan(onMatch, until = this.text.length) {
      while (this.position < Math.min(until, this.text.length)) {
        const start = this.position++;
        this.patterns.forEach((pattern, k) => {
          if (pattern.every((byte, j) => byte === this.text[start + j])) onMatch(start, k);
        });
      }
    }
  }

  test("acts as a naive search does, under changes between scans and from inside onMatch", () => {
    const changes = some(fc.oneof(cutOf(1), cutOf(8), fc.nat(8)), 3);
    const stages = some(fc.record({ before: changes, until: fc.nat(170) }), 6);
    holds(letters(150, 160), stages, some(changes, 12), (text, stages, atMatches) => {
      const run = (search) => {
        const log = [];
        let matches = 0;
        const apply = (change) =>
          log.push(typeof change === "number" ? search.remove(change) : search.add(cut(text, change)));
        const onMatch = (start, pattern) => {
          log.push(`${pattern} at ${start}, position ${search.position}`);
          atMatches[matches++]?.forEach(apply);
        };
        for (const { before, until } of [...stages, { before: [] }]) {
          before.forEach(apply);
          search.scan(onMatch, until);
          log.push(search.position);
        }
        return log;
      };
      expect(run(new SbiSearch(text))).toEqual(run(new Model(text)));
    });
  });

  test("stays right as the set climbs the ladder and shrinks again", () => {
    const text = randomBytes(3000, 1);
    const search = new SbiSearch(text, [text.slice(0, 32)]);
    const startsIn = (from, to) =>
      Array.from({ length: to - from }, (_, j) => ({ start: from + j, pattern: from + j }));
    expect(scanned(search, 1)).toEqual(startsIn(0, 1));
    for (let k = 1; k < 2000; k++) search.add(text.slice(k, k + 32));
    expect(scanned(search, 500)).toEqual(startsIn(1, 500));
    for (let k = 0; k < 1900; k++) search.remove(k);
    expect(scanned(search)).toEqual(startsIn(1900, 2000));
  });

  test("goes on from the next start after onMatch throws", () => {
    const search = new SbiSearch(latin1("aaaaaa"), [latin1("aaaa")]);
    expect(() => search.scan(() => search.scan(() => {}))).toThrow(/inside its own onMatch/);
    expect(scanned(search).map(({ start }) => start)).toEqual([1, 2]);
  });

  test("refuses bad input, and keeps its own copy of a pattern", () => {
    expect(() => new SbiSearch("text")).toThrow(/must be a Uint8Array/);
    const pattern = Buffer.from("ex");
    const search = new SbiSearch(Buffer.from("text"), [pattern]);
    pattern.fill(0);
    expect(() => search.add(new Uint8Array(0))).toThrow(InputError);
    expect(() => search.scan(() => {}, Number.NaN)).toThrow(InputError);
    expect(scanned(search)).toEqual([{ start: 1, pattern: 0 }]);
  });
});

describe("ConPairStream", () => {
  test("reports each match from where its pattern joined, in the write that completes it", () => {
    const additions = some(fc.oneof(cutOf(2), cutOf(8)), 2);
    const pieces = some(fc.record({ before: additions, length: fc.oneof(fc.nat(2), fc.nat(40)) }), 20);
    holds(letters(150, 160), pieces, some(additions, 6), (text, pieces, atMatches) => {
      const stream = new ConPairStream();
      const patterns = [];
      const joinedAt = [];
      const found = [];
      const add = (where) => {
        expect(stream.add(cut(text, where))).toBe(patterns.push(cut(text, where)) - 1);
        joinedAt.push(stream.position);
      };
      for (const { before, length } of [...pieces, { before: [], length: text.length }]) {
        before.forEach(add);
        const from = stream.position;
        const piece = text.slice(from, from + length);
        stream.write(piece, (start, pattern) => {
          expect(stream.position).toBe(start + patterns[pattern].length);
          expect(stream.position).toBeGreaterThan(from);
          atMatches[found.push({ start, pattern }) - 1]?.forEach(add);
        });
        expect(stream.position).toBe(from + piece.length);
      }
      expect(inOrder(found)).toEqual(
        naiveMatches(text, patterns).filter(({ start, pattern }) => start >= joinedAt[pattern]),
      );
    });
  });

  test.each([999, 65_536, 300_000])(
    "finds matches across its own buffer's turns, in pieces of %i",
    (size) => {
      const text = new Uint8Array(300_000);
      const unit = randomBytes(37, 2);
      for (let j = 0; j < text.length; j++) text[j] = unit[j % 37];
      const patterns = [text.slice(3, 8), text.slice(10, 110), text.slice(0, 50)];
      const stream = new ConPairStream(patterns);
      const found = [];
      for (let at = 0; at < text.length; at += size) {
        stream.write(text.subarray(at, at + size), (start, pattern) => found.push({ start, pattern }));
      }
      expect(JSON.stringify(inOrder(found))).toBe(JSON.stringify(naiveMatches(text, patterns)));
    },
  );

  test("counts past 2^32 bytes, and holds none of them", () => {
    const pattern = randomBytes(1000, 3, "abc");
    const stream = new ConPairStream([pattern]);
    const piece = new Uint8Array(2 ** 20);
    const starts = [];
    const write = (bytes) => stream.write(bytes, (start) => starts.push(start));
    const before = process.memoryUsage().arrayBuffers;
    for (let count = 0; count <= 2 ** 12; count++) write(piece);
    write(pattern.subarray(0, 600));
    write(pattern.subarray(600));
    expect(starts).toEqual([2 ** 32 + 2 ** 20]);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 20);
  });

  test("refuses bad input", () => {
    const stream = new ConPairStream([latin1("ab")]);
    expect(() => stream.add(latin1("a"))).toThrow(UnsupportedError);
    expect(() => stream.write("ab", () => {})).toThrow(/must be a Uint8Array/);
    expect(() => stream.write(latin1("ab"), () => stream.write(latin1("ab"), () => {}))).toThrow(
      /inside onMatch/,
    );
  });
});
