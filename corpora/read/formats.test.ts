import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { BOM, bytes, hex, read, utf16be, utf16le } from "./files.fixture.js";

describe("a file that only starts like another format stays byte for byte", () => {
  test.each([
    "BZh9 is how bzip2 starts\n",
    "PK is Pakistan\n",
    "\x1f\x8b is not enough",
    "> Are you coming?\n\nYes\n",
    "> Are you coming?\nYES\n",
    ">are you coming?\nYES\n",
    ">quoted\nThanks\n",
    "> what animal\ncat\n",
    "> Meet at 10\n> by the gate\n\nok\n\nAnna\n",
    "> A Markdown quote\n> on two lines\n",
    "> Quote\n\nThen a paragraph that answers it at length.\n",
    "> Quote\n\n------------------------------------\n",
    ">>> 1 + 1\n2\n",
    "> ls\nREADME\n",
    "@article{key,\n  title = {T},\n}\n",
    "@echo off\ndir\n",
    "@anna\nagreed\n+1\nmerged\n",
    "@@ -1 +1 @@\n-old\n+new\n",
    "\xff\xfe\x00\x00\x01\x00\x02\x00\x03\x00",
    "\xff\xfe\x00\xd8\x41\x00\x13\x37",
    "\xfe\xff\x00\x01\x00\x02",
    "\xff\xfeodd",
    "\n\r\r\nblank lines, not pcapng",
    `${BOM}a mark stays in plain text\r\n`,
    `${"x".repeat(257)}ustar is a word`,
  ])("%j", async (file) => {
    expect(await read(file)).toMatchObject({ text: file, upperCased: false });
  });
});

test.each([
  [`${BOM}text`, "mark counts as 3 bytes"],
  ["caf\xe9", "not UTF-8"],
  [`x${"\xc3\xa9".repeat(40_000)}`, "as plain text."],
])("a plain text's notice says what an editor hides (%#)", async (file, remark) => {
  expect(await read(file)).toMatchObject({ text: file, notices: [expect.stringContaining(remark)] });
});

describe("archives", () => {
  test.each([
    ["7z", hex("377abcaf271c 0004")],
    ["tar", bytes(Buffer.alloc(257), "ustar\x0000")],
  ])("%s is refused by name, also in gzip, and raw takes it", async (name, file) => {
    await expect(read(file)).rejects.toThrow(`packed with ${name}`);
    await expect(read(gzipSync(file))).rejects.toThrow(`packed with ${name}`);
    expect((await read(file, "raw")).text).toBe(file.toString("latin1"));
  });
});

describe("gzip", () => {
  const members = bytes(gzipSync(">a\nAC"), gzipSync(""), gzipSync("GT\n"));
  test.each([1, 7, gzipSync(">a\nAC").length, 1000])("joins members read in chunks of %i", async (step) => {
    expect(await read(members, "auto", step)).toMatchObject({ text: "ACGT\n", format: "FASTA in gzip" });
  });

  test("text unpacks without interpreting, and raw does neither", async () => {
    expect((await read(members, "text")).text).toBe(">a\nACGT\n");
    expect((await read(members, "raw")).text).toBe(members.toString("latin1"));
  });

  test("takes zero padding, but no data after it", async () => {
    const padded = bytes(gzipSync("one"), Buffer.alloc(200_000));
    expect((await read(padded, "auto", 5000)).text).toBe("one");
    await expect(read(bytes(padded, gzipSync("two")), "auto", 5000)).rejects.toThrow("data follows its end");
    await expect(read(bytes(gzipSync("one"), "junk"))).rejects.toThrow("damaged or cut-off gzip");
  });

  test("refuses a cut file, a wrong CRC, an empty content and endless nesting", async () => {
    const file = gzipSync("some text");
    await expect(read(file.subarray(0, -3))).rejects.toThrow("cut-off gzip");
    await expect(read(bytes(file.subarray(0, -8), "\0\0\0\0", file.subarray(-4)))).rejects.toThrow(
      "data check",
    );
    await expect(read(gzipSync(""))).rejects.toThrow("is empty");
    expect((await read(gzipSync(file))).text).toBe("some text");
    await expect(read([1, 2, 3, 4].reduce((inner) => gzipSync(inner), file))).rejects.toThrow("4 deep");
  });
});

describe("UTF-16", () => {
  const text = "naïve 漢字 😀\r\n".repeat(6000);
  test.each([utf16le, utf16be])("becomes UTF-8 (%#)", async (encode) => {
    const found = await read(encode(text), "auto", 999);
    expect(found.text).toBe(Buffer.from(text).toString("latin1"));
    expect(found.notices).toEqual(["Reading sample as plain text in UTF-16."]);
  });

  test("is refused when it ends in half a character", async () => {
    await expect(read(utf16le(text).subarray(0, -1))).rejects.toThrow("half a character");
  });

  test("without a mark is kept, with a word", async () => {
    const found = await read(utf16le("hello").subarray(2));
    expect(found.text).toBe("h\0e\0l\0l\0o\0");
    expect(found.notices[0]).toContain("UTF-16 without a byte-order mark");
  });
});

describe("FASTA", () => {
  const clean = ">one first\nACGTac\ngtNN\n>two\nTTTT\n";
  test.each([
    ["clean", clean],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["blank lines", `\n${clean.replaceAll("\n", "\n\n")}`],
    ["trailing spaces", clean.replaceAll("\n", " \t\n")],
    ["no last newline", clean.trim()],
    ["a mark", BOM + clean],
    ["UTF-16 in gzip", gzipSync(utf16le(clean))],
    ["comments", `;made by a tool\n${clean}`],
    ["files joined without a newline", clean.replace("\n>two", ">two")],
    ["GenBank numbering", "> one\n 1 acgtacgt nn\n> two\n 1 tttt\n"],
  ])("%s", async (_, file) => {
    expect(await read(file)).toMatchObject({ text: "ACGTACGTNN\nTTTT\n", upperCased: true });
  });

  test.each([
    [">sp|P1|X A protein.\nMKVLAAGIVGLLLAQWEPRSTMKVLAAGIV*\n", "MKVLAAGIVGLLLAQWEPRSTMKVLAAGIV*\n"],
    [">pep\nMKVLW\n", "MKVLW\n"],
    [">p1\nmkvlw\n", "MKVLW\n"],
    [
      ">515F\nGTGYCAGCMGCCGCGGTAA\n>806R\nGGACTACNVGGGTWTCTAAT\n",
      "GTGYCAGCMGCCGCGGTAA\nGGACTACNVGGGTWTCTAAT\n",
    ],
    ["> fwd\nggactacnvgggtwtctaat\n", "GGACTACNVGGGTWTCTAAT\n"],
    [">empty\n>aligned\nAC--GT\n", "\nAC--GT\n"],
  ])("%j", async (file, text) => {
    expect((await read(file)).text).toBe(text);
  });

  test("names a bad line", async () => {
    const file = `>a\r\n${"ACGT".repeat(20)}\r\nAC#T\r\n`;
    await expect(read(file)).rejects.toThrow('sample, line 3: "#" is not a residue');
    await expect(read("ACGT\n", "fasta")).rejects.toThrow("line 1: FASTA starts with");
  });
});

describe("FASTQ", () => {
  const clean = "@r1 x\nACgt\n+\n@>+I\n@r2\nNNA\n+r2\n+@I\n";
  test.each([
    ["clean", clean],
    ["CRLF and blank lines", clean.replaceAll("\n", "\r\n\r\n")],
    ["wrapped", "@r1\nAC\ngt\n+\nII\n@I\n@r2\nNNA\n+\nIII"],
  ])("%s", async (_, file) => {
    const notices = [expect.stringContaining("as FASTQ")];
    expect(await read(file)).toMatchObject({ text: "ACGT\nNNA\n", upperCased: true, notices });
  });

  test("takes an empty first read, and a read longer than the head", async () => {
    expect((await read(`@r0\n\n+\n\n${clean}`)).text).toBe("\nACGT\nNNA\n");
    const long = "ACGT".repeat(30_000);
    expect((await read(`@r\n${long}\n+\n${"I".repeat(long.length)}\n`)).text).toBe(`${long}\n`);
  });

  test("warns of a cut record, and refuses qualities of the wrong length", async () => {
    expect((await read(clean.slice(0, -3))).notices[1]).toContain("cut off");
    await expect(read(clean.replace("@>+I", "IIIII"))).rejects.toThrow("line 4");
    await expect(read(clean.replace("@>+I", "III"))).rejects.toThrow("line 5");
  });
});

describe("bits", () => {
  test("packs from the most significant bit, and counts the padding", async () => {
    expect(await read(`${BOM}0100 0001\r\n101\n`, "bits")).toMatchObject({ text: "A\xa0", padBits: 5 });
    expect(await read("01000001", "bits")).toMatchObject({ text: "A", padBits: 0 });
  });

  test("is never guessed, only suggested", async () => {
    expect(await read("01000001\n")).toMatchObject({
      text: "01000001\n",
      notices: [expect.stringContaining("--format bits")],
    });
  });

  test("names a bad line", async () => {
    await expect(read("01\r\n012", "bits")).rejects.toThrow('line 2: "2" is not a bit');
    await expect(read(" \n", "bits")).rejects.toThrow("is empty");
  });
});
