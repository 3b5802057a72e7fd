/** Compiles Rust's memchr crate and memchr.rs into a static library, with rustc alone. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { cachedBuild } from "../harness/runners/native/build-cache.js";
import { CompileError } from "../harness/runners/native/c-engine.js";
import { causeIn, runTool } from "../harness/runners/native/toolchain.js";
import { PACKAGE_ROOT } from "../package-root.js";

const DEBIAN_CRATES = "/usr/share/cargo/registry";
const SHIM = join(PACKAGE_ROOT, "experiments", "peers", "memchr.rs");
/** What Cargo would set. Releases before 2.6 get the last three from a build script. */
const SETTINGS = [
  'feature="std"',
  'feature="alloc"',
  "memchr_runtime_simd",
  "memchr_runtime_sse2",
  "memchr_runtime_avx",
];

export function memchrCrate(): string | undefined {
  const debian = existsSync(DEBIAN_CRATES)
    ? readdirSync(DEBIAN_CRATES).find((name) => name.startsWith("memchr-"))
    : undefined;
  const folder = process.env.MEMCHR_CRATE || (debian && join(DEBIAN_CRATES, debian));
  return folder && existsSync(join(folder, "Cargo.toml")) ? resolve(folder) : undefined;
}

export async function memchrLibraries(): Promise<string[]> {
  const crate = memchrCrate() ?? "";
  const manifest = join(crate, "Cargo.toml");
  const field = (name: string): string =>
    new RegExp(`^${name} = "(.*?)"`, "m").exec(readFileSync(manifest, "utf8"))?.[1] ?? "";
  const rustc = async (...args: string[]): Promise<string> => {
    const flags = ["-Copt-level=3", "-Ctarget-cpu=native", "-Cpanic=abort", "--cap-lints=allow"];
    const { ok, stdout, stderr } = await runTool([
      "env",
      `MEMCHR_VERSION=${field("version")}`,
      "rustc",
      ...flags,
      ...args,
    ]);
    if (!ok) throw new CompileError(causeIn(stderr));
    return stdout;
  };
  const { path } = await cachedBuild([await rustc("--version"), crate, SHIM], async (output, work) => {
    const library = join(work, "libmemchr.rlib");
    const settings = SETTINGS.map((setting) => `--cfg=${setting}`);
    await rustc(
      `--edition=${field("edition")}`,
      "--crate-type=rlib",
      "--crate-name=memchr",
      ...settings,
      join(crate, "src", "lib.rs"),
      "-o",
      library,
    );
    await rustc(
      "--edition=2021",
      "--crate-type=staticlib",
      "--crate-name=finder",
      `--extern=memchr=${library}`,
      SHIM,
      "-o",
      output,
    );
    return [manifest, SHIM];
  });
  return [path, "-lpthread", "-ldl"];
}
