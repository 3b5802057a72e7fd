// Packs the library alone as `matchbench-engines`, from the files that the build has compiled.
import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Returns the path of the tarball. */
export function packEngines(destination = join(root, "dist")) {
  const { version, keywords, license, type, engines } = JSON.parse(
    readFileSync(join(root, "package.json"), "utf8"),
  );
  const manifest = {
    name: "matchbench-engines",
    version,
    description: "matchbench's string matchers alone, with no dependency",
    keywords,
    license,
    type,
    engines,
    sideEffects: false,
    exports: { ".": { types: "./engines/index.d.ts", default: "./engines/index.js" } },
  };
  // The manual's links lead to pages that only the whole package has.
  const manual = readFileSync(join(root, "docs", "library.md"), "utf8")
    .replace(/\[([^\]\n]+)\]\([^)\n]+\)/g, "$1")
    .replaceAll('from "matchbench"', 'from "matchbench-engines"');
  const folder = mkdtempSync(join(tmpdir(), "matchbench-"));
  try {
    const filter = (path) => basename(path) !== "suite";
    cpSync(join(root, "dist", "engines"), join(folder, "engines"), { recursive: true, filter });
    cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
    writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
    writeFileSync(join(folder, "README.md"), manual);
    execSync("npm pack --silent", { cwd: folder, stdio: ["ignore", "ignore", 2] });
    const name = `${manifest.name}-${version}.tgz`;
    cpSync(join(folder, name), join(destination, name));
    return join(destination, name);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
