/** Compiles Rust crates and a peer's .rs file into a static library, with rustc alone. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { hashOf, Workshop } from "../harness/runners/native/build-cache.js";
import { CompileError } from "../harness/runners/native/c-engine.js";
import { causeIn, runTool } from "../harness/runners/native/toolchain.js";
import { PACKAGE_ROOT } from "../package-root.js";

const DEBIAN_CRATES = "/usr/share/cargo/registry";
const FLAGS = ["-Copt-level=3", "-Ctarget-cpu=native", "-Cpanic=abort", "--cap-lints=allow"];
/** What Cargo would set by default. Before 2.6, memchr gets the last three from a build script. */
const SETTINGS = [
  'feature="std"',
  'feature="alloc"',
  'feature="perf-literal"',
  "memchr_runtime_simd",
  "memchr_runtime_sse2",
  "memchr_runtime_avx",
].map((setting) => `--cfg=${setting}`);

const identifierOf = (crate: string): string => crate.replaceAll("-", "_");

/** The folder in a variable such as MEMCHR_CRATE, or else Debian's. */
export function findCrate(name: string): string | undefined {
  const debian = existsSync(DEBIAN_CRATES)
    ? readdirSync(DEBIAN_CRATES).find((each) => each.replace(/-\d.*/, "") === name)
    : undefined;
  const folder =
    process.env[`${identifierOf(name).toUpperCase()}_CRATE`] || (debian && join(DEBIAN_CRATES, debian));
  return folder && existsSync(join(folder, "Cargo.toml")) ? resolve(folder) : undefined;
}

interface Crate {
  readonly identifier: string;
  readonly root: string;
  readonly version: string;
  readonly edition: string;
  /** Of every file in its src folder. */
  readonly hash: string;
}

function readCrate(name: string): Crate {
  const folder = findCrate(name) ?? "";
  const manifest = readFileSync(join(folder, "Cargo.toml"), "utf8");
  const field = (key: string): string | undefined =>
    new RegExp(`^${key} *= *"(.*?)"`, "m").exec(manifest)?.[1];
  const root = join(folder, "src", "lib.rs");
  if (field("name") !== name || !existsSync(root))
    throw new CompileError(`${folder} does not hold the source of the crate ${name}`);
  const files = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" })
    .map((file) => join(folder, "src", file))
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
    .sort();
  return {
    identifier: identifierOf(name),
    root,
    version: field("version") ?? "",
    edition: field("edition") ?? "2015",
    hash: hashOf(files.flatMap((file) => [file, readFileSync(file)])),
  };
}

/** What to link for `PEER.rs`. It wraps the last of the crates, whose version it finds in CRATE_VERSION. */
export async function rustLibraries(peer: string, names: readonly string[]): Promise<string[]> {
  const crates = names.map(readCrate);
  const { version } = crates[crates.length - 1];
  const wrapper = join(PACKAGE_ROOT, "experiments", "peers", `${peer}.rs`);
  const rustc = async (...args: string[]): Promise<string> => {
    const { ok, stdout, stderr } = await runTool(["env", `CRATE_VERSION=${version}`, "rustc", ...args]);
    if (!ok) throw new CompileError(causeIn(stderr));
    return stdout;
  };
  const recipe = [await rustc("--version"), FLAGS, SETTINGS, crates, readFileSync(wrapper, "utf8")];
  const library = await Workshop.use((workshop) =>
    workshop.cached(recipe, async (output) => {
      const flags = [...FLAGS, "-L", workshop.folder];
      for (const { identifier, root, edition } of crates) {
        const rlib = join(workshop.folder, `lib${identifier}.rlib`);
        const kind = [`--edition=${edition}`, "--crate-type=rlib", `--crate-name=${identifier}`];
        await rustc(...flags, ...SETTINGS, ...kind, root, "-o", rlib);
        flags.push(`--extern=${identifier}=${rlib}`);
      }
      if (version.startsWith("0.")) flags.push("--cfg=before_1_0");
      await rustc(
        ...flags,
        "--edition=2021",
        "--crate-type=staticlib",
        "--crate-name=peer",
        wrapper,
        "-o",
        output,
      );
    }),
  );
  return [library, "-lpthread", "-ldl"];
}
