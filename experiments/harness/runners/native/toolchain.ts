/** The C compiler and its flags, as `CC`, `CFLAGS`, `LDFLAGS` and `LDLIBS` name them. */
import { execFile } from "node:child_process";
import { InputError } from "../../../../engines/core/errors.js";

export interface Toolchain {
  readonly cc: readonly string[];
  /** The first line of its `--version`. */
  readonly version: string;
  readonly flags: readonly string[];
  readonly linkFlags: readonly string[];
}

export interface ToolResult {
  readonly ok: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

const TOOL_TIMEOUT_MS = 120_000;

/** Runs no shell. Messages come in English, so that their cause can be picked out. */
export function runTool([file, ...args]: readonly string[], input: string = ""): Promise<ToolResult> {
  const options = { env: { ...process.env, LC_ALL: "C" }, timeout: TOOL_TIMEOUT_MS, maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    const child = execFile(file, args, options, (error, stdout, stderr) =>
      resolve({ ok: error === null, stdout, stderr: stderr || (error?.message ?? "") }),
    );
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** Splits a variable at the spaces outside quotes. */
function wordsOf(value: string = ""): string[] {
  const words = value.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

let found: Promise<Toolchain> | undefined;

export function toolchain(): Promise<Toolchain> {
  found ??= findToolchain(process.env);
  return found;
}

async function findToolchain({ CC, CFLAGS, LDFLAGS, LDLIBS }: NodeJS.ProcessEnv): Promise<Toolchain> {
  const cc = wordsOf(CC?.trim() || "cc");
  const { ok, stdout } = await runTool([...cc, "--version"]);
  if (!ok) {
    throw new InputError(
      `C engines need a compiler, and "${cc.join(" ")}" does not run. Install one (Debian: gcc), or name yours in CC.`,
    );
  }
  const knowsNative = async (): Promise<boolean> =>
    (await runTool([...cc, "-march=native", "-E", "-x", "c", "-"])).ok;
  const flags = CFLAGS?.trim()
    ? wordsOf(CFLAGS)
    : ["-O3", ...((await knowsNative()) ? ["-march=native"] : [])];
  return {
    cc,
    version: stdout.split("\n")[0].trim(),
    flags,
    linkFlags: [...wordsOf(LDFLAGS), ...wordsOf(LDLIBS)],
  };
}

/** The line of a compiler's or linker's output that names the cause. */
export function causeIn(output: string): string {
  const lines = output.split("\n").filter((line) => line.trim() !== "");
  const missing = /undefined reference to [`'](\w+)'/.exec(output);
  if (missing) return `nothing defines "${missing[1]}". Define it, or name its library in LDLIBS`;
  const line = lines.find((each) => /error[: []|cannot find|multiple definition/.test(each)) ?? lines[0];
  return (line ?? "the compiler gave no reason").trim().slice(0, 300);
}
