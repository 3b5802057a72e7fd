/** Patterns as people keep them, on files as they are published, in `search` and `compare` alike. */
import { expect, test } from "vitest";
import { bytes, ethernet, hex, ipv4, pcap, zip } from "../../corpora/read/files.fixture.js";
import { matchbench } from "../cli/cli.fixture.js";
import { csvOf, folderWith, recordOf } from "../cli/runs.fixture.js";

const raw = (...payloads) =>
  pcap(
    payloads.map((payload) => ipv4(`12345678${payload}`)),
    { link: 101 },
  );

const FILES = {
  "birds.txt": "red fox, blue jay\n",
  "fox.txt": "fox\n",
  "jay.txt": "jay\n",
  "lines.txt": "one Fox\r\n\nfox fox",
  "appended-utf16.txt": bytes("fox\r\nj\0a\0y\0\r\0\n\0"),
  "commented.fa": "# exported by hand\n>chr1\nAAAAAGATT\nACACCCCCC\n",
  "two-records.fa": ">chr1 first\nAAAAACCCCC\nGGATTACAGG\n>chr2\nttttgattac\nattgtaatct\n",
  "primers.fa": ">fwd\ngaytacrgg\n>rev\nnvtgtwatc\n",
  "nameless.fa": ">\nTTCCAACGTACGTATGGAA\n",
  "birds.csv": "kind;bird\nloud;jay\n",
  "owl.txt": "owl\n",
  "reads.fq": "@r1 x\nGAAUUC\n+\nIIIIII\n",
  "split-word.pcap": raw("DELET", "other"),
  "frames.pcap": pcap([ethernet("0806", "arp"), ethernet("0800", ipv4("a needle"))]),
  "request.bin": "GET /a HTTP/1.1\r\nhost: example.test\r\n\r\n",
  "two.rules": `# local rules
alert tcp any any -> any 80 (msg:"version"; content:"HTTP|2f|1.1"; sid:1001;)
alert tcp any any -> any 80 (msg:"a; b"; content:"|0d 0a|HOST"; nocase; content:!"absent"; sid:1002;)
`,
  "two.zip": zip([
    ["a", "fox ".repeat(100_000)],
    ["b", "fox"],
  ]),
  "empty.gz": hex("1f8b0800000000000003 0300 00000000 00000000"),
};
const cwd = folderWith(FILES);

test.each([
  ["birds.txt --patterns fox.txt --patterns jay.txt", "4 0, 14 1"],
  ["birds.txt --patterns birds.csv --column bird", "14 0"],
  ["birds.txt --patterns birds.csv", "", /--column.*\nNothing matched.*"kind;bird"/],
  ["nameless.fa --pattern CCANNNNNNNNNTGG --dna --locate", "unnamed_1 2 17 0 0 +, unnamed_1 2 17 0 0 -"],
  ["commented.fa --pattern GATTACA", "5 0", /only one strand/],
  ["two-records.fa --patterns primers.fa", "", /line 1 and 1 other: IUPAC codes.*--dna/],
  ["birds.txt --patterns appended-utf16.txt", "4 0", /line 2 and 2 others: NUL bytes/],
  ["split-word.pcap --pattern DELETE", ""],
  ["split-word.pcap --pattern DELETE --pattern DELET --count", "1"],
  ["split-word.pcap --pattern DELETE --engine sbi-bit", ""],
  ["- --pattern fox --count", "0"],
  ["empty.gz --pattern fox --locate", ""],
  ["request.bin --pattern HTTP|2f|1.1", "", /Pattern 0: .*--escapes/],
  ["request.bin --pattern HTTP|2f|1.1 --escapes", "7 0"],
  ["request.bin --patterns two.rules", "7 0", /line 3: .*nocase/],
  ["request.bin --patterns two.rules --ignore-case", "7 0, 15 1"],
  ["request.bin --patterns two.rules --ignore-case --locate", "1 7 15 1001 0 +, 1 15 21 1002 0 +"],
  ["lines.txt --hex --pattern 666f78 --ignore-case --locate", "1 4 7 0 0 +, 3 0 3 0 0 +, 3 4 7 0 0 +"],
  ["frames.pcap --pattern needle --locate", "2 22 28 0 0 +"],
  ["two-records.fa --pattern GATTACA --dna", "11 0, 25 0, 33 0"],
  ["two-records.fa --pattern GATTACA --dna --locate", "chr1 11 18 0 0 +, chr2 4 11 0 0 +, chr2 12 19 0 0 -"],
  [
    "two-records.fa --patterns primers.fa --dna --locate",
    "chr1 11 20 fwd 0 +, chr1 11 20 rev 0 -, chr2 4 13 rev 0 -",
  ],
  ["reads.fq --pattern gaattc --dna --locate", "r1 0 6 0 0 +, r1 0 6 0 0 -"],
])("search %s", (line, output, notice) => {
  const { status, stdout, stderr } = matchbench(["search", ...line.split(" ")], { cwd, input: "" });
  expect([status, stdout.trim().replaceAll("\t", " ").replaceAll("\n", ", ")]).toEqual([0, output]);
  expect(stderr.replace(/^(Reading|Took) .*\n/gm, "")).toMatch(notice ?? /^$/);
});

test.each([
  ["birds.txt --pattern \ufffdPNG", "--hex"],
  ["two.zip --pattern fox", "several files"],
  ["birds.txt --bits --pattern 01 --locate", "counts bytes"],
  ["birds.txt --bits --pattern 01 --ignore-case", "not bits"],
  ["birds.txt --pattern a --pattern-format rules", "Add --patterns"],
])("search %s is refused", (line, words) => {
  expect(matchbench(["search", ...line.split(" ")], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test("records keep their names and offsets over many windows", () => {
  const input = Array.from({ length: 60_000 }, (_, i) => `>s${i} x\n${"A".repeat(i % 20)}\nGATTACA\n`).join(
    "",
  );
  const { stdout } = matchbench(["search", "-", "--pattern", "GATTACA", "--locate"], { input });
  const lines = Array.from({ length: 60_000 }, (_, i) => `s${i}\t${i % 20}\t${(i % 20) + 7}\t0\t0\t+\n`);
  expect(stdout === lines.join("")).toBe(true);
});

test.each([
  ["birds.txt --patterns fox.txt --patterns jay.txt", [2], undefined],
  ["birds.txt --patterns birds.csv --column 2", [1], undefined],
  ["two-records.fa --patterns primers.fa --dna", [3], "the 2 given patterns became 56"],
  ["request.bin --patterns two.rules --ignore-case", [2], "2 content strings of 2 rules"],
  ["two-records.fa --lengths 30 --lengths 31 --dna", [1, 1], "reverse complement"],
])("compare %s", (line, matches, note) => {
  const folder = folderWith(FILES);
  const flags = "--engines bm --engines regexp --scale smoke --out o";
  const { status, stdout } = matchbench(["compare", ...`${line} ${flags}`.split(" ")], { cwd: folder });
  expect(status).toBe(0);
  expect(csvOf(folder, "o").map((row) => [row.engine, Number(row.matches)])).toEqual(
    matches.flatMap((count) => [
      ["bm", count],
      ["regexp", count],
    ]),
  );
  if (note) expect(stdout.replace(/\s+/g, " ")).toContain(note);
  const { command } = recordOf(folder, "o");
  expect(matchbench([...command, "--out", "o", "--resume"], { cwd: folder }).stderr).toContain(
    "Measuring 0 cells",
  );
});

test("compare says how the patterns were read when nothing matches", () => {
  const line = "compare birds.txt --patterns owl.txt --engines bm --scale smoke";
  expect(matchbench(line.split(" "), { cwd }).stderr).toMatch(/Nothing matched.*plain lines.*"owl"/);
});
