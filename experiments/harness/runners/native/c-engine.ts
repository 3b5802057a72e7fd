/** Compiles a C file with the driver, into one program that is timed and one that counts its reads. */
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { Parameter, ParameterValues } from "../../../../engines/core/types.js";
import { PACKAGE_ROOT } from "../../../package-root.js";
import type { Compiled } from "../programs/protocol.js";
import { type Built, cachedBuild, hashOf } from "./build-cache.js";
import { causeIn, runTool, toolchain } from "./toolchain.js";

/** The message is the compiler's cause. */
export class CompileError extends Error {}

const NATIVE = join(PACKAGE_ROOT, "experiments", "harness", "runners", "native");
const HEADER = join(NATIVE, "include", "matchbench.h");

/** The library functions that driver/read-hooks.c counts. */
const HOOKED = ["memcmp", "strncmp", "memchr", "memcpy", "memmove"];
/** Unoptimised, each read in the source is one read of the program, whichever compiler made it. */
const COUNTING_FLAGS = ["-O0", "-fno-lto", "-fgnu89-inline", "-U_FORTIFY_SOURCE", "-fsanitize=thread"];
/** Functions that search no text. An engine that calls any other may read where no hook sees it. */
const HARMLESS =
  /^_*(tsan_\w+|mb_\w+|GLOBAL_OFFSET_TABLE_|stack_chk_\w+|assert\w*|popcount\w+|(m|c|re|aligned_)alloc|posix_memalign|free|memset|qsort|f?printf|f?puts|putchar|fwrite|fflush|std(out|err)p?|exit|abort|l?abs|s?rand|(log(2|10)?|pow|exp|sqrt|ceil|floor|round|fabs)f?|clock(_gettime)?|time)$/;
/** Loads that the compiler does not instrument. */
const UNSEEN =
  /\b_*asm_*\s*(\w+\s*)?\(|_mm\w*(lddqu|gather|mask\w*load|stream_load|load[lh]_)|_mm(256|512)_load|\bvld\d/;

/** Each `#ifndef NAME` that is followed by `#define NAME NUMBER` is a parameter. */
export function parametersIn(file: string): Record<string, Parameter> {
  const found = readFileSync(file, "latin1").matchAll(/^#ifndef +(\w+)\s+#define +\1 +(-?\d+)\s/gm);
  const range = { about: "a macro", min: -(2 ** 31), max: 2 ** 31 - 1 };
  return Object.fromEntries(
    [...found].map(([, name, value]) => [name, { ...range, default: Number(value) }]),
  );
}

async function compiler(args: readonly string[]): Promise<void> {
  const { ok, stderr } = await runTool([...(await toolchain()).cc, ...args]);
  if (!ok) throw new CompileError(causeIn(stderr));
}

/** Compiles `file` to an object, and lists the files that it read, the system's aside. */
async function compileObject(file: string, flags: readonly string[], object: string): Promise<string[]> {
  const list = `${object}.d`;
  await compiler([
    ...flags,
    "-I",
    dirname(HEADER),
    "-MMD",
    "-MT",
    "x",
    "-MF",
    list,
    "-c",
    file,
    "-o",
    object,
  ]);
  const words = readFileSync(list, "utf8").match(/(?:\\[ #]|\S)+/g) ?? [];
  return words
    .slice(1)
    .filter((word) => word !== "\\")
    .map((word) => resolve(word.replace(/\\([ #])|\$(\$)/g, "$1$2")));
}

const driverParts = new Map<string, Promise<Built>>();

function driverPart(name: string): Promise<Built> {
  const file = join(NATIVE, "driver", `${name}.c`);
  const build = async (): Promise<Built> => {
    const { cc, version, flags } = await toolchain();
    // The user's flags may choose the architecture, but must not slow the callback or the hooks.
    const all = [...flags, "-O2", "-std=gnu11", "-w"];
    return cachedBuild([cc, version, all, file], (output) => compileObject(file, all, output));
  };
  const part = driverParts.get(name) ?? build();
  driverParts.set(name, part);
  return part;
}

async function hidesReads(object: string, sources: readonly string[]): Promise<boolean> {
  const { ok, stdout } = await runTool(["nm", "-P", "-u", object]);
  const calls = stdout.match(/^\S+/gm) ?? [];
  return (
    !ok ||
    !calls.every((name) => HARMLESS.test(name)) ||
    sources.some((file) => UNSEEN.test(readFileSync(file, "latin1")))
  );
}

async function buildProgram(
  file: string,
  macros: string[],
  libraries: readonly string[],
  counting: boolean,
): Promise<Built> {
  const { cc, version, flags, linkFlags } = await toolchain();
  const renames = HOOKED.map((name) => `-D${name}=__tsan_${name}`);
  const engineFlags = [
    ...flags,
    ...macros,
    "-Dmain=mb_unused_main",
    ...(counting ? [...COUNTING_FLAGS, ...renames] : []),
  ];
  return cachedBuild([cc, version, engineFlags, linkFlags, libraries, file, NATIVE], async (output, work) => {
    // A header beside a file wins over every search path, so a copy is compiled: SMART's own main.h must lose.
    const copy = join(work, "engine.c");
    const source = readFileSync(file, "latin1").replace(/^\xef\xbb\xbf/, "");
    writeFileSync(
      copy,
      Buffer.concat([Buffer.from(`#line 1 ${JSON.stringify(file)}\n`), Buffer.from(source, "latin1")]),
    );
    const folders = [join(NATIVE, "smart", "always"), dirname(file), join(NATIVE, "smart", "if-missing")];
    const object = join(work, "engine.o");
    const read = await compileObject(
      copy,
      [...folders.flatMap((folder) => ["-iquote", folder]), ...engineFlags],
      object,
    );
    const sources = [file, ...read.filter((each) => each !== copy)];
    if (counting && (await hidesReads(object, sources)))
      throw new CompileError("some reads cannot be counted");
    const names = [
      "main",
      "text",
      sources.includes(HEADER) ? "full-form" : "smart-form",
      ...(counting ? ["read-hooks"] : []),
    ];
    const parts = await Promise.all(names.map(driverPart));
    await compiler([
      ...flags,
      object,
      ...parts.map(({ path }) => path),
      "-o",
      output,
      ...linkFlags,
      ...libraries,
      "-lm",
    ]);
    return [...sources, ...parts.flatMap(({ inputs }) => inputs)];
  });
}

export async function compileEngine(
  path: string,
  parameters: ParameterValues,
  libraries: readonly string[] = [],
): Promise<Compiled> {
  const file = resolve(path);
  const macros = Object.entries(parameters).map(([name, value]) => `-D${name}=${value}`);
  const { version, flags, linkFlags } = await toolchain();
  const { path: program, inputs } = await buildProgram(file, macros, libraries, false);
  const sources = inputs.filter((each) => !each.startsWith(NATIVE + sep));
  let counter: Promise<string[] | undefined> | undefined;
  return {
    command: [program],
    countingCommand(): Promise<string[] | undefined> {
      counter ??= buildProgram(file, macros, libraries, true).then(
        (built) => [built.path],
        (error: unknown) => (error instanceof CompileError ? undefined : Promise.reject(error)),
      );
      return counter;
    },
    sha256: hashOf(sources.map((each) => readFileSync(each))),
    compiler: `${version}, with ${[...flags, ...linkFlags].join(" ")}`,
  };
}
