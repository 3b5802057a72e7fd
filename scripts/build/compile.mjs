// Compiles the checkout into dist/. Plain JavaScript, because it runs before anything is compiled.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const stamp = join(root, "dist", ".built");

/** The source files, without the tests and what the build generates, by their paths from the root. */
function sources() {
  const isSource = (name) => /(?<!\.test|\.fixture|\.generated)\.(ts|c|h|rs|py)$/.test(name);
  return ["engines", "corpora", "experiments", "scripts"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .map((name) => name.replaceAll("\\", "/"))
    .filter(isSource)
    .sort();
}

/** True when a source file is newer than the last good build. */
export function isStale() {
  if (!existsSync(stamp)) return true;
  const built = statSync(stamp).mtimeMs;
  return sources().some((name) => statSync(join(root, name)).mtimeMs > built);
}

/** The same for every checkout of the same source, whatever its line ends. */
function sourceHash() {
  const hash = createHash("sha256");
  for (const name of sources())
    hash.update(`${name}\0${readFileSync(join(root, name), "utf8").replaceAll("\r\n", "\n")}\0`);
  return hash.digest("hex").slice(0, 12);
}

export function compile() {
  const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
  if (!existsSync(tsc)) {
    console.error("matchbench: the compiler is not installed. Run `npm install` first.");
    process.exit(2);
  }
  // The output of a source file that has moved would still be found by name.
  rmSync(join(root, "dist"), { recursive: true, force: true });
  const step = (name) => join(root, "scripts", "build", `${name}.mjs`);
  for (const script of [step("kernels"), tsc, step("bundle")]) {
    // Compiler output goes to stderr, so that a command's stdout holds only its results.
    const { status } = spawnSync(process.execPath, [script], { cwd: root, stdio: ["ignore", 2, 2] });
    if (status !== 0) process.exit(1);
  }
  chmodSync(join(root, "dist", "scripts", "main.js"), 0o755);
  writeFileSync(join(root, "dist", "source-hash"), sourceHash());
  writeFileSync(stamp, "");
}
