import seedrandom from "seedrandom";
import { describe, expect, test } from "vitest";
import { engines } from "../../../engines/catalog.js";
import { bitsOf, parseBits } from "../../../engines/core/bit-string.js";
import { UnsupportedError } from "../../../engines/core/errors.js";
import { naiveMatches } from "../../../engines/suite/naive.js";
import { example, walked } from "./explain.fixture.js";
import { marksOf, proofOf, stateOf, stillOpen } from "./proof.js";
import { conclusionOf, tallyOf, wordsOf } from "./words.js";

const CASES = 16;

/** Patterns of mixed lengths are cut from a random text, and some then have a symbol changed. */
function* examples(unit, seed) {
  const random = seedrandom(seed);
  const below = (bound) => Math.floor(random() * bound);
  for (let i = 0; i < CASES; i++) {
    const letters = unit === "bit" ? 2 : [2, 4, 256][below(3)];
    const text = Uint8Array.from({ length: 40 + below(60) }, () => below(letters));
    const shortest = 1 + below(32);
    const patterns = Array.from({ length: 1 + below(3) }, () => {
      const length = shortest + below(6);
      const start = below(text.length - length + 1);
      const pattern = text.slice(start, start + length);
      if (below(3) === 0) pattern[below(length)] = below(letters);
      return pattern;
    });
    const packed = (symbols) => (unit === "bit" ? parseBits(symbols.join("")) : bitsOf(symbols));
    yield { text: packed(text), set: patterns.map(packed) };
  }
}

const traceable = engines
  .filter(({ readsDirectly }) => !readsDirectly)
  .flatMap(({ id, unit, parameters }) =>
    (parameters?.form ? [id, `${id}:form=published`] : [id]).map((name) => [name, unit]),
  );

function proofsOf(name, given) {
  try {
    return walked(name, given).proof;
  } catch (error) {
    if (error instanceof UnsupportedError) return [];
    throw error;
  }
}

test.each(traceable)("the reads of %s rule out no match, and in the end every other start", (name, unit) => {
  const proofs = [...examples(unit, name)].flatMap((given) => proofsOf(name, given));
  expect(proofs.length).toBeGreaterThan(CASES / 4);
  for (const proof of proofs) {
    const matches = naiveMatches(proof.text, proof.patterns);
    const isEverOut = ({ start }) =>
      proof.moves.some(({ step }) => stateOf(proof.starts[start], step) === "out");
    expect(matches.filter(isEverOut)).toEqual([]);
    expect(stillOpen(proof, proof.moves.length)).toEqual([]);
    expect(proof.starts.map((candidates) => stateOf(candidates, proof.moves.length))).toEqual(
      proof.starts.map((_, at) => (matches.some(({ start }) => start === at) ? "match" : "out")),
    );
  }
});

test.each(["byte", "bit"])(
  "after any reads, the open starts of a %s engine are those of the definition",
  (unit) => {
    const random = seedrandom(unit);
    const perByte = unit === "bit" ? 8 : 1;
    for (const given of examples(unit, "definition")) {
      const reads = Array.from({ length: 12 }, () => ({
        at: Math.floor(random() * given.text.bytes.length),
        length: random() < 0.7 ? 1 : 4,
      }));
      const proof = proofOf(given, unit, reads);
      const known = new Set();
      let open = [...proof.text.keys()].flatMap((start) =>
        proof.patterns.flatMap((symbols, pattern) =>
          start + symbols.length <= proof.text.length ? { start, pattern, symbols } : [],
        ),
      );
      const unread = () =>
        open.flatMap(({ start, symbols }) => [...symbols.keys()].filter((j) => !known.has(start + j)));
      reads.forEach(({ at, length }, i) => {
        const before = unread().length;
        for (let place = at * perByte; place < (at + length) * perByte; place++) known.add(place);
        expect(proof.moves[i].kind === "idle").toBe(unread().length === before);
        open = open.filter(
          ({ start, symbols }) =>
            symbols.every((symbol, j) => !known.has(start + j) || symbol === proof.text[start + j]) &&
            symbols.some((_, j) => !known.has(start + j)),
        );
        const named = (candidates) => candidates.map(({ start, pattern }) => `${start}/${pattern}`).join();
        expect(named(stillOpen(proof, i + 1))).toBe(named(open));
      });
    }
  },
);

describe("Boyer–Moore on its usual example", () => {
  const walk = walked("bm", example("HERE IS A SIMPLE EXAMPLE", ["EXAMPLE"]));
  const { proof } = walk;

  test("the pattern stands where the algorithm puts it", () => {
    expect([...new Set(proof.moves.map(({ alignment }) => alignment[0].start))]).toEqual([0, 7, 9, 15, 17]);
    expect(marksOf(proof, proof.starts[9][0], 7).join(" ")).toBe(
      "unknown unknown differs agrees agrees agrees agrees",
    );
  });

  test("each read is put in words", () => {
    expect(proof.moves.slice(0, 5).map((move) => wordsOf(proof, [move]))).toEqual([
      "S is not in the pattern: 7 starts ruled out.",
      "P differs from the pattern here: 6 starts ruled out.",
      "E agrees: 1 other start ruled out.",
      "L agrees.",
      "P was read before: nothing new.",
    ]);
    expect(tallyOf(walk, proof, Infinity)).toBe("15 bytes read, 1 match. 2 of 15 reads taught nothing new.");
  });
});

test("an engine that goes leftward has the pattern drawn where it reads", () => {
  const { moves } = walked("ac-bm", example("xxxxxxabc", ["abc"])).proof;
  expect(moves.at(-1)).toMatchObject({ kind: "differs", alignment: [{ start: 0 }] });
  expect(moves.find(({ kind }) => kind === "report").step).toBeLessThan(moves.length);
});

test("a start of a set is out only when every pattern is, and a pattern that ends sooner does not agree", () => {
  const proof = proofOf(example("abxx", ["ab", "abc"]), "byte", [{ at: 2, length: 1 }]);
  expect(proof.starts.map((candidates) => stateOf(candidates, 1))).toEqual(["open", "out", "out"]);
  expect(wordsOf(proof, proof.moves)).toBe(
    "x is in no pattern: 2 starts ruled out, 1 start left with fewer patterns.",
  );
});

test("the words of a row count each start once, though a read that differs comes between two that agree", () => {
  const reads = [0, 3, 1].map((at) => ({ at, length: 1 }));
  const proof = proofOf(example("abxxxx", ["ab", "abcd"]), "byte", reads);
  expect(proof.moves.map(({ kind }) => kind)).toEqual(["agrees", "differs", "agrees"]);
  const counts = [...wordsOf(proof, proof.moves).matchAll(/(\d+) (?:other )?starts? ruled out/g)];
  expect(counts.map(([, count]) => Number(count))).toEqual([1, 2]);
});

describe("a faulty engine", () => {
  const given = example("xxabxx", ["ab"]);
  const proofFor = (steps) => proofOf(given, "byte", steps);

  test("that jumps too far leaves starts open", () => {
    const proof = proofFor([1, 4].map((at) => ({ at, length: 1 })));
    expect(stillOpen(proof, 2)).toMatchObject([{ start: 2, isMatch: true }]);
    expect(conclusionOf({ matches: 0 }, proof)).toContain("leave 1 start open (2)");
  });

  test("that keeps a match to itself is found out", () => {
    expect(conclusionOf({ matches: 0 }, proofFor([{ at: 0, length: 6 }]))).toContain("The engine counts 0.");
  });

  test.each([
    [{ start: 2, pattern: 0 }, "before its reads prove it"],
    [{ start: 0, pattern: 0 }, "but there is none"],
    [{ start: 5, pattern: 0 }, "where no pattern fits"],
    [{ start: -1, pattern: 3 }, "where no pattern fits"],
    [{ at: 6, length: 1 }, "outside the text"],
  ])("that makes the step %j is told so", (step, words) => {
    const proof = proofFor([step]);
    expect(wordsOf(proof, proof.moves)).toContain(words);
  });
});
