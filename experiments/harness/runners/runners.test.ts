import { afterAll, expect, test } from "vitest";
import { bitsOf } from "../../../engines/core/bit-string.js";
import { packSets } from "./packed-sets.js";
import { Runners } from "./runners.js";

const runners = new Runners();
afterAll(() => runners.close());

/** Tells its process, how often its module has built it, and the text's first byte, which it then overwrites. */
const source = `let builds = 0;
export default { unit: "byte", takes: "set", compile: () => ({
  facts: { pid: process.pid, builds: ++builds },
  scan(text, onMatch) { for (let i = 0; i < text.getUint8(0); i++) onMatch(0, 0); text.setUint8(0, 9); },
}) };`;
const engine = {
  id: "own",
  url: `data:text/javascript,${encodeURIComponent(source)}`,
  own: true,
  parameters: {},
};
const text = bitsOf(Uint8Array.of(3, 0));

test("a user's engine starts each round afresh, on a clean text, in a process that is kept", async () => {
  const rounds = [];
  for (let round = 0; round < 2; round++) {
    const runner = runners.start(engine);
    const warmUp = { mostBytes: 64, pieces: 0, mostMs: 0 };
    await runner.run({ kind: "build", engine, sets: packSets([[text]]), repeatMs: 0, warmUp }, { text });
    const { facts } = (await runner.run({ kind: "summarise" }, {})).answer;
    const { tally } = (await runner.run({ kind: "scan", passes: 1, slots: [0] }, {})).answer;
    rounds.push({ ...facts, firstByte: tally.count });
    await runners.release(runner);
  }
  expect(rounds[0]).toMatchObject({ builds: 1, firstByte: 3 });
  expect(rounds[1]).toEqual(rounds[0]);
});
