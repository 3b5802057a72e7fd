import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { bytes, hex, read, readPatterns, zip } from "./files.fixture.js";

const FASTA = `>a\n${"GATTACA".repeat(30_000)}\n`;
const TEXT = `${"GATTACA".repeat(30_000)}\n`;

describe.each([
  ["xz", "xz"],
  ["lzma", "xz --format=lzma"],
  ["lzma", "xz --format=lzma --lzma1=dict=12MiB,lc=2"],
  ["bzip2", "bzip2"],
  ["zstd", "zstd"],
  ["lz4", "lz4"],
  ["lz4", "lz4 -l"],
])("%s", (name, command) => {
  const [tool, ...flags] = command.split(" ");
  const pack = (input) => spawnSync(tool, [...flags, "-c"], { input }).stdout;
  const file = pack(FASTA);

  test.skipIf(!file)(`from ${command} is read, and refused when cut (needs ${tool})`, async () => {
    expect(await read(file, "auto", 50)).toMatchObject({ text: TEXT, format: `FASTA in ${name}` });
    expect((await readPatterns(pack("one\ntwo"))).patterns).toEqual(["one", "two"]);
    await expect(read(file.subarray(0, -9))).rejects.toThrow(`damaged or cut-off ${name}`);
    await expect(read(bytes(file, "and then some more bytes"))).rejects.toThrow(`damaged or cut-off ${name}`);
  });
});

test("a missing tool is named", async () => {
  vi.stubEnv("PATH", "");
  await expect(read(hex("28b52ffd 2404"))).rejects.toThrow(
    "`zstd` does not run here. Install it (Debian: zstd)",
  );
  vi.unstubAllEnvs();
});

describe("zip", () => {
  test.each([{}, { method: 0 }, { streamed: true }])("of one file is read, made with %j", async (how) => {
    const file = zip(
      [
        ["data/", ""],
        ["data/a.fa", FASTA],
        ["__MACOSX/data/._a.fa", "\0\x05\x16\x07"],
      ],
      how,
    );
    for (const step of [7, 2 ** 20])
      expect(await read(file, "auto", step)).toMatchObject({ text: TEXT, format: "FASTA in zip" });
  });

  test.each([
    [
      zip([
        ["a", "one"],
        ["b", "two"],
      ]),
      "holds several files",
    ],
    [zip([]), "holds no file"],
    [zip([["a", "one"]], { method: 12 }), "method 12"],
    [zip([["a", "one"]], { method: 0 }).fill("x", 31, 32), "CRC is wrong"],
    [zip([["a", FASTA]]).subarray(0, 100), "cut-off zip"],
  ])("%# is refused", async (file, words) => {
    await expect(read(file)).rejects.toThrow(words);
  });
});

test("BGZF without its end block gets a warning, and other gzip does not", async () => {
  const block = hex(
    "1f8b 0804 0000 0000 00ff 0600 4243 0200 2600 b34b e472 770c 0971 7476 e402 006e 39fb 790b 0000 00",
  );
  const end = hex("1f8b 0804 0000 0000 00ff 0600 4243 0200 1b00 0300 0000 0000 0000 0000");
  const warnings = async (file) =>
    (await read(file, "auto", 5)).notices.filter((line) => line.includes("end block")).length;
  expect([await warnings(block), await warnings(bytes(block, end)), await warnings(gzipSync("a"))]).toEqual([
    1, 0, 0,
  ]);
});
