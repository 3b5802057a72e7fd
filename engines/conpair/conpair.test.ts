import { describe, expect, test } from "vitest";
import { CountingView } from "../core/counting-view.js";
import { viewOf } from "../core/view.js";
import { NEXT, OFFSET, OWNER } from "../shared/sample-lists.js";
import { latin1 } from "../suite/cases.js";
import { compiled, matchesOf, randomBytes, readsOf } from "../suite/suite.fixture.js";
import { ConPairTables, hashOf } from "./conpair-tables.js";

const hash = (bytes) => hashOf(viewOf(bytes), 0, bytes.length);

/** The pairs that a search samples, by their CurPos. */
function samplesOf(text, patterns) {
  const samples = new Map();
  class SamplingView extends CountingView {
    getUint16(at, littleEndian) {
      samples.set(at + 1, text.slice(at, at + 2));
      return super.getUint16(at, littleEndian);
    }
  }
  compiled("conpair", patterns).scan(new SamplingView(latin1(text)), () => {});
  return samples;
}

describe("the paper's Example 1", () => {
  const text = "arescarehstarchsrarchsca";
  const patterns = ["scare", "scar", "arch"].map(latin1);
  const tables = new ConPairTables(patterns);

  test("PHash is Table II", () => {
    expect([...tables.pHash]).toEqual(patterns.map(hash));
    expect(new Set(tables.pHash).size).toBe(3);
  });

  test("MTable is Table III", () => {
    const { heads, nodes } = tables.mTable;
    const rows = {};
    heads.forEach((head, pair) => {
      const sets = [];
      for (let node = head; node !== 0; node = nodes[node + NEXT]) {
        const [k, pos] = [nodes[node + OWNER], nodes[node + OFFSET]];
        sets.push(`(${k},${pos},${pos},${tables.lengths[k] - 1 - pos})`);
      }
      if (head !== 0) rows[String.fromCharCode(pair & 0xff, pair >> 8)] = sets.join(" ");
    });
    expect(rows).toEqual({
      sc: "(0,1,1,3) (1,1,1,2)",
      ca: "(0,2,2,2) (1,2,2,1)",
      ar: "(0,3,3,1) (1,3,3,0) (2,1,1,2)",
      re: "(0,4,4,0)",
      rc: "(2,2,2,1)",
      ch: "(2,3,3,0)",
    });
    expect(compiled("conpair", patterns).facts).toEqual({ uniquePairs: 6, totalPairs: 10 });
  });

  test("its eight steps take the pairs that end at CurPos", () => {
    expect([...samplesOf(text, patterns)].join(" ")).toBe("2,re 5,ca 8,eh 11,ta 14,ch 17,ra 20,ch 23,ca");
  });

  test("the matches are Table V, in its order", () => {
    const found = [];
    compiled("conpair", patterns).scan(viewOf(latin1(text)), (start, k) =>
      found.push(`(${start},${start + patterns[k].length - 1})`),
    );
    expect(found.join(" ")).toBe("(3,7) (3,6) (11,14) (17,20)");
  });

  test('"care", which its prose lists, is at 4, where Table V has nothing', () => {
    expect(matchesOf("conpair", latin1(text), [latin1("care")])).toEqual([{ start: 4, pattern: 0 }]);
  });
});

test('Example 2: a step of P − 1 goes from "ie" to "ar", where a step of P would pass over "ear"', () => {
  const text = `${".".repeat(16)}ieart`;
  const samples = samplesOf(text, [latin1("ear")]);
  expect([samples.get(17), samples.get(19), samples.get(20)]).toEqual(["ie", "ar", undefined]);
  expect(matchesOf("conpair", latin1(text), [latin1("ear")])).toEqual([{ start: 17, pattern: 0 }]);
});

test("equal hashes are not a match", () => {
  // Adding 1 to a word adds the multiplier to the hash, which the next word takes away again.
  const words = (...values) => new Uint8Array(Int32Array.from(values).buffer);
  const pattern = words(5, 0x01000193, 0x61626364);
  const impostor = words(6, 0, 0x61626364);
  expect(hash(impostor)).toBe(hash(pattern));
  expect(readsOf("conpair", impostor, [pattern]).bytesRead).toBe(2 + 12 + 1);
  expect(matchesOf("conpair", impostor, [pattern])).toEqual([]);
});

test("the Master Record spares a long match from being hashed at each of its samples", () => {
  const long = Uint8Array.from({ length: 200 }, (_, byte) => byte);
  const { bytesRead, pairReads } = readsOf("conpair", long, [long, latin1("zzz")]);
  expect(pairReads).toBe(100);
  expect(bytesRead - 2 * pairReads).toBe(2 * 200);
});

test("there are n/(P − 1) samples, however many hit", () => {
  const text = randomBytes(9000, 1, "ab");
  for (const P of [4, 7, 11]) {
    expect(readsOf("conpair", text, [text.slice(0, P), text.slice(50, 80)]).pairReads).toBe(9000 / (P - 1));
  }
});
