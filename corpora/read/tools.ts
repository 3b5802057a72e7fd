/** Packed formats that the system's own tools unpack. */
import { InputError } from "../../engines/core/errors.js";
import { shown } from "../wording.js";
import { damagedFile } from "./decoder.js";
import type { Chunks } from "./input.js";

export interface Tool {
  readonly name: string;
  readonly command: readonly string[];
  readonly debianPackage: string;
  /** Of the first 14 bytes, in hex. No text starts so by chance. */
  readonly signature: RegExp;
}

const TOOLS: readonly Tool[] = [
  { name: "xz", command: ["xz", "-dc"], debianPackage: "xz-utils", signature: /^fd377a585a00/ },
  // lzma has no magic number. These are its usual properties, a dictionary of 2^n or 3·2^n bytes, and a likely size.
  {
    name: "lzma",
    command: ["xz", "--format=lzma", "-dc"],
    debianPackage: "xz-utils",
    signature: /^(?=..00(?:0*(?:[123468c]|18)0*)(?<=^.{10}))(5d.{8}(f{16}|.{10}0{6})|[0-9a-d].{9}f{16})00/,
  },
  {
    name: "bzip2",
    command: ["bzip2", "-dc"],
    debianPackage: "bzip2",
    signature: /^425a683[1-9](314159265359|177245385090)/,
  },
  {
    name: "zstd",
    command: ["zstd", "-dcq", "--long=31"],
    debianPackage: "zstd",
    signature: /^(28b52ffd|5.2a4d18..0.0000)/,
  },
  { name: "lz4", command: ["lz4", "-dc"], debianPackage: "lz4", signature: /^(04224d18|02214c18)/ },
];

export function toolFor(head: Buffer): Tool | undefined {
  return TOOLS.find(({ signature }) => signature.test(head.toString("hex", 0, 14)));
}

/** The tool is ended by `stop`, if it is still running then. */
export async function* unpackedBy(
  { name, command, debianPackage }: Tool,
  chunks: Chunks,
  label: string,
  stop: AbortSignal,
): Chunks {
  const { spawn } = await import("node:child_process");
  // These variables would add flags of their own.
  const env = { ...process.env, XZ_OPT: "", XZ_DEFAULTS: "", BZIP2: "", BZIP: "" };
  const child = spawn(command[0], command.slice(1), { env });
  stop.addEventListener("abort", () => {
    child.kill();
    child.stdout.destroy();
  });
  let complaint = "";
  child.stderr.on("data", (data: Buffer) => {
    complaint = (complaint + data).slice(0, 1000);
  });
  const ended = new Promise<Error | number | null>((resolve) =>
    child.once("error", resolve).once("close", resolve),
  );
  child.stdin.on("error", () => {});
  let unreadable: unknown;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      // The source may reuse the chunk, so wait until it is written.
      if (await new Promise((resolve) => child.stdin.write(chunk, resolve))) return;
    }
  };
  void feed()
    .catch((error: unknown) => {
      unreadable = error;
    })
    .then(() => child.stdin.end());
  yield* child.stdout;
  const end = await ended;
  if (end instanceof Error) {
    throw new InputError(
      `${label} is packed with ${name}, and \`${command[0]}\` does not run here. Install it (Debian: ${debianPackage}), or unpack the file elsewhere.`,
    );
  }
  if (unreadable) throw unreadable;
  // bzip2 and lz4 only warn of bytes that they pass over.
  const cause = complaint
    .trim()
    .split("\n")[0]
    .replace(/^\w+: (\(stdin\): )?/, "");
  if (end !== 0 || cause !== "")
    throw damagedFile(label, name, shown(cause.trim()) || `${command[0]} failed`);
}
