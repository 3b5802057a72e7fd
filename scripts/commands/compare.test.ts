import { expect, test } from "vitest";
import { matchbench } from "../cli/cli.fixture.js";
import { csvOf, engineSource, folderWith, recordOf } from "../cli/runs.fixture.js";

const TEXT = "she sells sea shells by the sea shore. ".repeat(100);
const smoke = ["--scale", "smoke", "--out", "o"];

test("with no engines named, auto is a row, and only the lengths that fit are taken", () => {
  const cwd = folderWith({ "t.txt": "abcabcabc" });
  expect(matchbench(["compare", "t.txt", ...smoke], { cwd }).status).toBe(0);
  const rows = csvOf(cwd, "o");
  expect(rows.filter(({ engine }) => engine === "auto").map(({ m }) => m)).toEqual(["4", "8"]);
  expect(rows.every(({ status }) => status === "ok")).toBe(true);
  expect(rows.find(({ engine }) => engine === "index-of").inspections_per_byte).toBe("");
});

test("the shortlist leaves out engines that would make a pass for each of many patterns", () => {
  const cwd = folderWith({ "t.txt": TEXT });
  expect(
    matchbench(["compare", "t.txt", "--lengths", "8", "--counts", "100", ...smoke], { cwd }).status,
  ).toBe(0);
  expect(new Set(recordOf(cwd, "o").experiments[0].entrants.map(({ takes }) => takes))).toEqual(
    new Set(["set"]),
  );
});

test("a length can have its own number of sets, which --sets overrides", () => {
  const spec = {
    id: "s",
    engines: ["bm"],
    sweep: { sigma: [26], n: [999], m: [20, 30] },
    scales: { smoke: { sets: 2, setsByLength: { 30: 5 } } },
  };
  const setsAndMatches = (...flags) => {
    const cwd = folderWith({ "s.json": spec });
    matchbench(["experiment", "s.json", ...smoke, ...flags], { cwd });
    return csvOf(cwd, "o").map(({ sets, matches }) => `${sets} ${matches}`);
  };
  expect(setsAndMatches()).toEqual(["2 2", "5 5"]);
  expect(setsAndMatches("--sets", "3")).toEqual(["3 3", "3 3"]);
});

test("patterns for a text of typed bits are bits", () => {
  const cwd = folderWith({ "t.txt": "0101 0101 011", "p.txt": "0101\n" });
  const flags = ["--format", "bits", "--patterns", "p.txt", "--engines", "bnaive,kmp"];
  expect(matchbench(["compare", "t.txt", ...flags, ...smoke], { cwd }).status).toBe(0);
  expect(csvOf(cwd, "o").map(({ m, matches }) => [m, matches])).toEqual([
    ["4", "4"],
    ["4", "4"],
  ]);
});

test("a FASTA text on standard input meets the user's patterns in upper case", () => {
  const cwd = folderWith({ "p.txt": "gatt\nttag\n" });
  const input = ">one\nGATT\nagatt\n";
  expect(
    matchbench(["compare", "-", "--patterns", "p.txt", "--engines", "bm,bm", ...smoke], { cwd, input })
      .status,
  ).toBe(0);
  expect(csvOf(cwd, "o").map(({ engine, r, matches }) => [engine, r, matches])).toEqual([
    ["bm", "2", "3"],
    ["bm#2", "2", "3"],
  ]);
});

test("an own engine's faults cost its own cells and nothing else", () => {
  const faulty = {
    "throws.js": [{ before: "throw new Error('no luck')" }, "error", "no luck"],
    "hangs.js": [{ before: "for (;;);" }, "timeout", "within 2 s"],
    "exits.js": [{ before: "process.exit(3)" }, "error", "exited with code 3"],
    "kills.js": [{ before: "process.kill(process.pid, 'SIGKILL')" }, "error", "SIGKILL"],
    "writes.js": [
      { before: "new Uint8Array(text.buffer)[text.byteOffset] = 0" },
      "error",
      "wrote to the text",
    ],
    "restores.js": [{ before: "text.setUint8(0, text.getUint8(0))" }, "error", "wrote to the text"],
    "misses.js": [{ found: "onMatch(s); return" }, "wrong", "reported 1 matches"],
    "shifts.js": [{ found: "onMatch(s + 1)" }, "wrong", "not the right ones"],
    "tires.js": [
      { before: "globalThis.calls = (globalThis.calls ?? 0) + 1; if (globalThis.calls > 1) return" },
      "wrong",
      "reported 0",
    ],
  };
  const files = Object.fromEntries(
    Object.entries(faulty).map(([name, [fault]]) => [name, engineSource(fault)]),
  );
  const cwd = folderWith({
    ...files,
    "dies-loading.mjs": "throw new Error('not today'); export default 0;",
    "right.ts": engineSource({ before: "const said: string = 'hello'; console.log(said)" }),
    "direct.js": engineSource({
      before: "text = new DataView(text.buffer, text.byteOffset, text.byteLength)",
    }),
    "t.txt": TEXT,
  });
  const engines = [...Object.keys(faulty), "dies-loading.mjs", "right.ts", "direct.js", "brute-force"];
  const { status, stdout } = matchbench(
    ["compare", "t.txt", "--lengths", "5", "--timeout", "2", "--engines", engines.join(), ...smoke],
    { cwd },
  );
  expect(status).toBe(1);
  expect(stdout).not.toContain("hello");
  const cells = Object.fromEntries(
    recordOf(cwd, "o").experiments[0].cells.map((cell) => [cell.engine, cell]),
  );
  for (const [name, [, status, reason]] of Object.entries(faulty)) {
    expect(cells[name], name).toEqual({
      point: 0,
      machine: 0,
      engine: name,
      status,
      reason: expect.stringContaining(reason),
    });
  }
  expect(cells["dies-loading.mjs"].reason).toBe("while loading: not today");
  const { matches, inspections } = cells["brute-force"];
  expect(cells["right.ts"]).toMatchObject({ status: "ok", matches, inspections });
  expect(cells["direct.js"]).toMatchObject({ status: "ok", matches });
  expect(cells["direct.js"].inspections).toBeUndefined();
});

test.each([
  ["many arrays", "const all = [new Array(100000).fill(0.5)]; for (;;) all.push(all[0].slice())"],
  ["one array, which ends the whole process", "'a'.repeat(2 ** 28).split('')"],
])("an own engine that exhausts its heap with %s costs only its cell", (_, before) => {
  const cwd = folderWith({ "greedy.js": engineSource({ before }), "t.txt": TEXT });
  const { status, stderr } = matchbench(
    ["compare", "t.txt", "--lengths", "5", "--timeout", "50", "--engines", "greedy.js,bm", ...smoke],
    { cwd },
  );
  expect(status).toBe(1);
  expect(stderr).not.toContain("FATAL");
  expect(csvOf(cwd, "o").map((row) => row.status)).toEqual(["error", "ok"]);
});

test.each([
  ["export default function (", "line 1"],
  ["export const search = 1;", "default export"],
  ["export default async () => {};", "not async"],
  ["export default { compile() {}, takes: 'one' };", "`unit`"],
])("a file that holds %j is bad input", (source, words) => {
  const cwd = folderWith({ "mine.ts": source, "t.txt": TEXT });
  expect(matchbench(["compare", "t.txt", "--engines", "./mine.ts"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
