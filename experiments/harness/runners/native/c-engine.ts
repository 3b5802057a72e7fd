/** Compiles a C file with the driver, into a program that is timed, one that counts reads and one for `verify`. */
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { ParameterValues } from "../../../../engines/core/types.js";
import { PACKAGE_ROOT } from "../../../package-root.js";
import type { Compiled } from "../programs/protocol.js";
import { hashOf, Workshop } from "./build-cache.js";
import { causeIn, runTool, toolchain } from "./toolchain.js";

/** The message is the compiler's cause. */
export class CompileError extends Error {}

const NATIVE = join(PACKAGE_ROOT, "experiments", "harness", "runners", "native");
const HEADER = join(NATIVE, "include", "matchbench.h");

/** Old C that gcc 12 only warns of, and clang 16 and gcc 14 refuse. A compiler skips a name that it lacks. */
const LENIENT_FLAGS = [
  "unknown-warning-option",
  "implicit-function-declaration",
  "implicit-int",
  "int-conversion",
  "incompatible-pointer-types",
  "return-type",
  "return-mismatch",
  "declaration-missing-parameter-type",
].map((name) => `-Wno-${name}`);

/** The library functions that driver/read-hooks.c counts. */
const HOOKED = ["memcmp", "strncmp", "memchr", "memcpy", "memmove"];
const UNOPTIMISED = ["-O0", "-fno-lto", "-fgnu89-inline", "-U_FORTIFY_SOURCE"];

/** What a build adds to the user's flags and to the driver. */
interface Kind {
  readonly flags: readonly string[];
  readonly linkFlags: readonly string[];
  readonly parts: readonly string[];
}

const TIMED: Kind = { flags: [], linkFlags: [], parts: [] };
/** Unoptimised, each read in the source is one read of the program, whichever compiler made it. */
const COUNTING: Kind = {
  flags: [
    ...UNOPTIMISED,
    "-fsanitize=thread",
    `-include${join(NATIVE, "driver", "old-clang.h")}`,
    ...HOOKED.map((name) => `-D${name}=__tsan_${name}`),
  ],
  linkFlags: [],
  parts: ["read-hooks"],
};
const SANITIZED: Kind = {
  flags: [...UNOPTIMISED, "-fsanitize=address", "-gdwarf-4"],
  linkFlags: ["-fsanitize=address"],
  parts: ["sanitizer"],
};

/** Functions that search no text. An engine that calls any other may read where no hook sees it. */
const HARMLESS =
  /^_*(tsan_\w+|mb_\w+|GLOBAL_OFFSET_TABLE_|stack_chk_\w+|assert\w*|popcount\w+|(m|c|re|aligned_)alloc|posix_memalign|free|memset|qsort|f?printf|f?puts|putchar|fwrite|fflush|std(out|err)p?|exit|abort|l?abs|s?rand|(log(2|10)?|pow|exp|sqrt|ceil|floor|round|fabs)f?|clock(_gettime)?|time)$/;
/** Loads that the compiler does not instrument. */
const UNSEEN =
  /\b_*asm_*\s*(\w+\s*)?\(|_mm\w*(lddqu|gather|mask\w*load|stream_load|load[lh]_)|_mm(256|512)_load|\bvld\d/;

const isUsers = (file: string): boolean => !file.startsWith(NATIVE + sep);

async function compiler(args: readonly string[]): Promise<string> {
  const { ok, stdout, stderr } = await runTool([...(await toolchain()).cc, ...args]);
  if (!ok) throw new CompileError(causeIn(stderr));
  return stdout;
}

interface Built {
  readonly path: string;
  /** The files that the compiler read, the system's aside. */
  readonly sources: readonly string[];
}

/**
 * The preprocessor runs every time, and its output names the object in the cache. No list of files could do
 * that, since a header that was not there before, or another CPATH, changes which files are read.
 */
async function compileObject(file: string, flags: readonly string[], workshop: Workshop): Promise<Built> {
  const { cc, version } = await toolchain();
  const all = [...flags, "-I", dirname(HEADER)];
  const list = join(workshop.folder, "sources.d");
  const expanded = await compiler([...all, "-E", "-MMD", "-MT", "x", "-MF", list, file]);
  const words = readFileSync(list, "utf8").match(/(?:\\[ #]|\S)+/g) ?? [];
  const sources = words
    .slice(1)
    .filter((word) => word !== "\\")
    .map((word) => resolve(word.replace(/\\([ #])|\$(\$)/g, "$1$2")));
  const code = hashOf([expanded.replaceAll(basename(workshop.folder), "")]);
  const path = await workshop.cached([cc, version, all, code], (output) =>
    compiler([...all, "-c", file, "-o", output]),
  );
  return { path, sources };
}

const driverParts = new Map<string, Promise<Built>>();

function driverPart(name: string): Promise<Built> {
  const build = async (workshop: Workshop): Promise<Built> => {
    // The user's flags may choose the architecture, but must not slow the callback or the hooks.
    const flags = [...(await toolchain()).flags, "-O2", "-std=gnu11", "-w"];
    return compileObject(join(NATIVE, "driver", `${name}.c`), flags, workshop);
  };
  const part = driverParts.get(name) ?? Workshop.use(build);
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
  kind: Kind,
): Promise<Built> {
  const { flags, linkFlags } = await toolchain();
  const folders = [join(NATIVE, "smart", "always"), dirname(file), join(NATIVE, "smart", "if-missing")];
  const engineFlags = [
    ...folders.flatMap((folder) => ["-iquote", folder]),
    ...LENIENT_FLAGS,
    ...flags,
    ...macros,
    "-Dmain=mb_unused_main",
    ...kind.flags,
  ];
  return Workshop.use(async (workshop) => {
    // A header beside a file wins over every search path, so a copy is compiled: SMART's own main.h must lose.
    const copy = join(workshop.folder, "engine.c");
    const source = readFileSync(file, "latin1").replace(/^\xef\xbb\xbf/, "");
    writeFileSync(
      copy,
      Buffer.concat([Buffer.from(`#line 1 ${JSON.stringify(file)}\n`), Buffer.from(source, "latin1")]),
    );
    const object = await compileObject(copy, engineFlags, workshop);
    const sources = [file, ...object.sources.filter((each) => each !== copy)];
    if (kind === COUNTING && (await hidesReads(object.path, sources.filter(isUsers))))
      throw new CompileError("some reads cannot be counted");
    const names = ["main", "text", sources.includes(HEADER) ? "full-form" : "smart-form", ...kind.parts];
    const objects = [object, ...(await Promise.all(names.map(driverPart)))].map(({ path }) => path);
    // Linked every time, since only the linker knows which libraries it would take today.
    const program = join(workshop.folder, "program");
    await compiler([
      ...flags,
      ...kind.linkFlags,
      ...objects,
      "-o",
      program,
      ...linkFlags,
      ...libraries,
      "-lm",
    ]);
    return { path: await workshop.keep(program), sources };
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
  const { path: program, sources } = await buildProgram(file, macros, libraries, TIMED);
  const own = sources.filter(isUsers);
  const onDemand = (kind: Kind): (() => Promise<string[] | undefined>) => {
    let command: Promise<string[] | undefined> | undefined;
    return () => {
      command ??= buildProgram(file, macros, libraries, kind).then(
        (built) => [built.path],
        (error: unknown) => (error instanceof CompileError ? undefined : Promise.reject(error)),
      );
      return command;
    };
  };
  return {
    command: [program],
    countingCommand: onDemand(COUNTING),
    sanitizedCommand: onDemand(SANITIZED),
    sha256: hashOf(own.map((each) => readFileSync(each))),
    compiler: `${version}, with ${[...flags, ...linkFlags].join(" ")}`,
  };
}
