import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folderWith } from "../../corpora/scratch.fixture.js";
import { onPath } from "../report/tools.fixture.js";
import { rustLibraries } from "./rust-crates.js";

const FINDER = `pub struct Finder<'a>(&'a [u8]);
impl<'a> Finder<'a> {
  pub fn new(pattern: &'a [u8]) -> Self { Finder(pattern) }
  pub fn find(&self, _: &[u8]) -> Option<usize> { None }
}`;

test.skipIf(!onPath("rustc"))(
  "a crate is compiled again when one of its sources changes (needs rustc)",
  async () => {
    const crate = folderWith({ "Cargo.toml": 'name = "memchr"\nversion = "2.0.0"\n' });
    mkdirSync(join(crate, "src"));
    writeFileSync(join(crate, "src", "lib.rs"), "pub mod memmem;");
    writeFileSync(join(crate, "src", "memmem.rs"), FINDER);
    vi.stubEnv("MEMCHR_CRATE", crate);
    vi.stubEnv("MATCHBENCH_CACHE", join(crate, "cache"));
    await rustLibraries("memchr", ["memchr"]);
    writeFileSync(join(crate, "src", "memmem.rs"), FINDER.replace("None", "nothing"));
    await expect(rustLibraries("memchr", ["memchr"])).rejects.toThrow("nothing");
  },
);
