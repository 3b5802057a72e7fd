import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { seededRandom } from "../random.js";
import { drawFromList, whyListIsMissing } from "./lists.js";

const share = mkdtempSync(join(tmpdir(), "matchbench-"));
beforeEach(() => void vi.stubEnv("MATCHBENCH_LISTS", share));
afterAll(() => rmSync(share, { recursive: true }));

function install(path, content) {
  mkdirSync(dirname(join(share, path)), { recursive: true });
  writeFileSync(join(share, path), content);
}
const draw = (name, count, shortest = 1) =>
  drawFromList(name, shortest, Infinity, count, seededRandom(1)).map((bytes) =>
    Buffer.from(bytes).toString(),
  );

test("a missing list names its package, and a short one its size", () => {
  expect(whyListIsMissing("words")).toContain("wamerican");
  install("dict/american-english", "a\nfox\nfox\néclair\n");
  expect(draw("words", 2, 2).sort()).toEqual(["fox", "éclair"]);
  expect(() => draw("words", 4)).toThrow("has 3 items");
});

test("domains lose their comments, wildcards and exception marks", () => {
  install("publicsuffix/public_suffix_list.dat", "// about\n\nco.uk\n*.ck\n!www.ck\n");
  expect(draw("domains", 3).sort()).toEqual(["ck", "co.uk", "www.ck"]);
});

test("translated names come from gettext's catalogues, without the header", () => {
  const table = new Uint32Array([0x950412de, 0, 2, 0, 20, 4, 36, 8, 40]);
  install(
    "locale/ru/LC_MESSAGES/iso_3166-1.mo",
    Buffer.concat([Buffer.from(table.buffer), Buffer.from("headЧили")]),
  );
  expect(draw("world-names", 1)).toEqual(["Чили"]);
  expect(() => draw("world-names", 2)).toThrow("has 1 item");
});

test("a made-up list is the same each time, and a larger draw extends a smaller", () => {
  expect(draw("hosts", 50).slice(0, 5)).toEqual(draw("hosts", 5));
  expect(draw("hosts", 1)[0]).toMatch(/^[a-z]{4,15}\.cdn\.example\.net$/);
});

test("messages are a catalogue's originals, less those with blanks to fill or several lines", () => {
  const table = new Uint32Array([0x950412de, 0, 4, 20, 0, 0, 52, 7, 52, 5, 59, 4, 64]);
  install(
    "locale/de/LC_MESSAGES/coreutils.mo",
    Buffer.concat([Buffer.from(table.buffer), Buffer.from("no fileno %sa\nb.")]),
  );
  expect(draw("messages", 1)).toEqual(["no file"]);
  expect(() => draw("messages", 2)).toThrow("has 1 item");
});
