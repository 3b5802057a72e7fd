/** Matchers that the harness knows by name, but that are no part of the library. `all` leaves them out. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runTool, toolchain } from "../harness/runners/native/toolchain.js";
import { PACKAGE_ROOT } from "../package-root.js";
import { findPackage } from "./npm-package.js";
import { findCrate, rustLibraries } from "./rust-crates.js";

/** What an engine that is not built in is made from. */
export type Source =
  | { readonly form: "c"; readonly file: string; libraries(): Promise<string[]> }
  | { readonly form: "program"; command(): Promise<readonly string[]> }
  | { readonly form: "module"; readonly url: string };

export interface Peer {
  readonly id: string;
  readonly about: string;
  /** The word that chooses it, with others, in `bench:peers --against`. Default: its id. */
  readonly group?: string;
  readonly source: Source;
  /** True for one that gets a coded text with its header, and the plain patterns. */
  readonly decodes?: boolean;
  /** The sizes of pattern set for which it joins `compare`'s default field. Only fast peers that report every match do. */
  readonly joinsFor?: { readonly least: number; readonly most: number };
  /** What to install. */
  readonly needs: string;
  /** Quicker than a build. Without this, it is there if it compiles. */
  isInstalled?(): boolean | Promise<boolean>;
}

const built = (name: string): string => join(PACKAGE_ROOT, "dist", "experiments", "peers", `${name}.js`);
const moduleNamed = (name: string): Source => ({ form: "module", url: pathToFileURL(built(name)).href });

function inC(name: string, ...libraries: string[]): Extract<Source, { form: "c" }> {
  return {
    form: "c",
    file: join(PACKAGE_ROOT, "experiments", "peers", `${name}.c`),
    libraries: async () => libraries,
  };
}

/** Without a compiler, this throws the advice. */
const hasCompiler = (): Promise<boolean> => toolchain().then(() => true);

/** A crate comes after those that it depends on. */
function inRust(name: string, ...crates: string[]): Pick<Peer, "source" | "isInstalled"> {
  return {
    source: { ...inC(name), libraries: () => rustLibraries(name, crates) },
    isInstalled: async () =>
      crates.every(findCrate) && (await runTool(["rustc", "--version"])).ok && hasCompiler(),
  };
}

/** The command for the first Python that has the module. Debian's packages serve only the system's. */
async function pyahocorasick(): Promise<string[]> {
  const script = join(PACKAGE_ROOT, "experiments", "peers", "pyahocorasick.py");
  for (const python of ["python3", "/usr/bin/python3"])
    if ((await runTool([python, script])).ok) return [python, script];
  return [];
}

/** A peer that takes one pattern makes a pass for each of a set. */
const FEW_PATTERNS = { least: 1, most: 10 };

const COMPILER = "a C compiler (Debian: gcc)";

export const peers: readonly Peer[] = [
  {
    id: "hyperscan",
    about: "Hyperscan or Vectorscan, in block mode",
    source: inC("hyperscan", "-lhs"),
    // In results/peers-lists, one build takes 0.5 s for 10,000 words and 6 s for 100,000.
    joinsFor: { least: 1, most: 20_000 },
    needs: "a C compiler and Hyperscan (Debian: libhyperscan-dev or libvectorscan-dev)",
  },
  {
    id: "memmem",
    about: "the C library's memmem",
    source: inC("memmem"),
    needs: COMPILER,
    isInstalled: hasCompiler,
  },
  {
    id: "memchr",
    about: "memmem::Finder of Rust's memchr crate",
    ...inRust("memchr", "memchr"),
    joinsFor: FEW_PATTERNS,
    needs: "a C compiler, rustc and the crate (Debian: librust-memchr-dev, or its folder in MEMCHR_CRATE)",
  },
  {
    id: "rust-aho-corasick",
    about: "Rust's aho-corasick crate, with overlaps",
    ...inRust("rust-aho-corasick", "memchr", "aho-corasick"),
    joinsFor: { least: 2, most: Infinity },
    needs:
      "a C compiler, rustc and the crates (Debian: librust-aho-corasick-dev, or their folders in AHO_CORASICK_CRATE and MEMCHR_CRATE)",
  },
  {
    id: "pyahocorasick",
    about: "Python's pyahocorasick; counts",
    source: { form: "program", command: pyahocorasick },
    needs: "Python 3 and the module (Debian: python3-ahocorasick, or pip install pyahocorasick)",
    isInstalled: async () => (await pyahocorasick()).length > 0,
  },
  {
    id: "stringzilla",
    about: "StringZilla's sz_find",
    source: inC("stringzilla"),
    joinsFor: FEW_PATTERNS,
    needs: "a C compiler and StringZilla's headers (their include folder in CPATH)",
  },
  {
    id: "regexp",
    about: "V8's RegExp, as one alternation",
    group: "npm",
    source: moduleNamed("regexp"),
    needs: "only Node",
  },
  {
    id: "auto-ignore-case",
    about: "auto with the library's ignoreCase, for --ignore-case",
    group: "ours",
    source: moduleNamed("auto-ignore-case"),
    needs: "only Node",
  },
  {
    id: "decode",
    about: "decodes a huffman: corpus, then searches it with auto",
    source: moduleNamed("decode"),
    decodes: true,
    needs: "only Node",
  },
  {
    id: "ripgrep",
    about: "ripgrep; counts, and skips overlaps",
    source: { form: "program", command: async () => [process.execPath, built("ripgrep")] },
    needs: "rg on the PATH (Debian: ripgrep)",
    isInstalled: async () => (await runTool(["rg", "--version"])).ok,
  },
  ...["ahocorasick", "modern-ahocorasick", "streamsearch"].map((id) => ({
    id,
    about: `npm's ${id}; counts${id === "streamsearch" ? ", and skips overlaps" : ""}`,
    group: "npm",
    source: moduleNamed("npm"),
    needs: `its package (npm install ${id})`,
    isInstalled: (): boolean => findPackage(id) !== undefined,
  })),
  ...["kmp", "bm", "sbi", "bhm", "bsks"].map((id) => ({
    id: `${id}-c`,
    about: `our ${id}, written again in C`,
    group: "twins",
    source: inC(join("twins", id)),
    needs: COMPILER,
    isInstalled: hasCompiler,
  })),
];

export function peerNamed(id: string): Peer | undefined {
  return peers.find((peer) => peer.id === id);
}
