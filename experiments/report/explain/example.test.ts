import fc from "fast-check";
import { expect, test } from "vitest";
import { bitsOf } from "../../../engines/core/bit-string.js";
import { addressOf, stateAt } from "./browser/address.js";
import { exampleOf, SPELLINGS, writtenOf } from "./example.js";
import { FIRST_LOOK } from "./presets.js";

const strings = fc
  .oneof(
    fc.uint8Array({ minLength: 1 }),
    fc
      .string({ minLength: 1, unit: fc.constantFrom(..."a \\|&#%+,é\r\n\ufeff") })
      .map((words) => new TextEncoder().encode(words)),
  )
  .map(bitsOf);

test("any example comes back the same from the fields and the address, in every spelling", () => {
  const examples = fc.record({ text: strings, set: fc.array(strings, { minLength: 1, maxLength: 2 }) });
  const property = fc.property(examples, fc.constantFrom(...SPELLINGS), (given, spelling) => {
    const state = { ...writtenOf(given, spelling, ["mag:q=2", "./my engine.ts"]), step: 3 };
    expect(stateAt(addressOf(state), FIRST_LOOK)).toEqual(state);
    expect(exampleOf(state)).toEqual(given);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("an address may leave out any part", () => {
  const opening = { text: "61", patterns: ["61"], spelling: "hex", engines: ["bm"] };
  expect(stateAt("#as=nothing&step=x", opening)).toEqual({ ...opening, step: 0 });
  expect(stateAt("#text=ab&patterns=b", opening)).toMatchObject({ spelling: "text", engines: ["bm"] });
});
