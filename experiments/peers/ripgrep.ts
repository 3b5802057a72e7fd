/**
 * A program that speaks the protocol for ripgrep. Its scan time is the one that `--stats` gives, which leaves
 * out the start of the process and the building of its matcher, but not the mapping of the text.
 */
import { spawnSync } from "node:child_process";
import { ftruncateSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const FLAGS =
  "--no-config --threads 1 --text --encoding none --no-unicode --count-matches --stats --file -".split(" ");

/** What has arrived on stdin and is not used yet. */
let unread: Buffer = Buffer.alloc(0);

/** Takes up to `most` bytes of input, and none past the byte `last`. Ends the program when the input ends. */
function take(most: number, last?: number): Buffer {
  if (unread.length === 0) {
    const buffer = Buffer.allocUnsafe(2 ** 18);
    unread = buffer.subarray(0, readSync(0, buffer));
    if (unread.length === 0) process.exit(0);
  }
  const piece = unread.subarray(0, (last !== undefined && unread.indexOf(last) + 1) || most);
  unread = unread.subarray(piece.length);
  return piece;
}

function nextRequest(): string[] {
  const pieces: Buffer[] = [];
  while (pieces.at(-1)?.at(-1) !== 0x0a) pieces.push(take(Infinity, 0x0a));
  return Buffer.concat(pieces).toString().trim().split(" ");
}

/** One write may take only a part of its bytes. */
function writeAll(file: number, bytes: Buffer, position?: number): void {
  for (let done = 0; done < bytes.length; )
    done += writeSync(file, bytes, done, undefined, position === undefined ? null : position + done);
}

/** The text's file has no name, so nothing is left behind when this program is killed. */
const folder = mkdtempSync(join(tmpdir(), "matchbench-"));
const textFile = openSync(join(folder, "text"), "w+");
rmSync(folder, { recursive: true });

const slots = new Map<string, { input: string; flags: string[] }>();

/** Fixed strings are its quickest way, but cannot hold a line end or bytes beyond ASCII. */
function spell(words: readonly string[]): { input: string; flags: string[] } {
  const patterns = words.map((word) => Buffer.from(word, "hex"));
  if (patterns.every((pattern) => pattern.every((byte) => byte >= 0x20 && byte < 0x7f)))
    return { input: patterns.join("\n"), flags: ["--fixed-strings"] };
  return {
    input: words.map((word) => word.replace(/../g, "\\x$&")).join("\n"),
    flags: patterns.some((pattern) => pattern.includes(0x0a)) ? ["--multiline"] : [],
  };
}

function scan(passes: number, chosen: readonly string[]): object {
  const sums = { ns: 0, buildNs: 0, count: 0 };
  for (let turn = 0; turn < passes * chosen.length; turn++) {
    const { input, flags = [] } = slots.get(chosen[turn % chosen.length]) ?? {};
    const { stdout, stderr } = spawnSync("rg", [...FLAGS, ...flags, "/dev/fd/3"], {
      input,
      encoding: "utf8",
      stdio: ["pipe", "pipe", "pipe", textFile],
    });
    const stats = /^(\d+) matches$.*^(\S+) seconds spent searching$.*^(\S+) seconds( total)?$/ms.exec(stdout);
    if (stats === null)
      return { [/size limit/.test(stderr) ? "unsupported" : "error"]: stderr.split("\n")[0] };
    const [, matches, searching, whole] = stats.map(Number);
    sums.count += matches;
    sums.ns += 1e9 * searching;
    sums.buildNs += 1e9 * Math.max(0, whole - searching);
  }
  return sums;
}

function answer([request, first, ...rest]: readonly string[]): object {
  if (request === "scan") return scan(Number(first), rest);
  if (request === "build") {
    slots.set(first, spell(rest));
    return { ns: 0 };
  }
  if (request === "text") {
    ftruncateSync(textFile);
    for (let at = 0; at < Number(first); ) {
      const piece = take(Number(first) - at);
      writeAll(textFile, piece, at);
      at += piece.length;
    }
    return {};
  }
  const version = spawnSync("rg", ["--version"], { encoding: "utf8" }).stdout.split(/\s/)[1];
  return { unit: "byte", takes: "set", reports: "disjoint", version };
}

for (;;) writeAll(1, Buffer.from(`${JSON.stringify(answer(nextRequest()))}\n`));
