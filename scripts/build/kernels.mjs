// Compiles the AssemblyScript kernels into a module of base64, so that the library loads no file.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const self = fileURLToPath(import.meta.url);
const tuned = fileURLToPath(new URL("../../engines/tuned", import.meta.url));
const kernels = join(tuned, "kernels");
const target = join(tuned, "kernels.generated.ts");

const FLAGS =
  "--optimizeLevel 3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory".split(" ");
// Without this, all the shapes of a filter are merged into one function, which takes V8 20 ms to compile.
FLAGS.push("--shrinkLevel", "1");
// Warning 201 is about 64-bit addresses, which the kernels never have.
FLAGS.push("--disableWarning", "201");
const SHARED_FLAGS = "--enable threads --sharedMemory --maximumMemory 65536".split(" ");

/** TypeScript's tools reject a decorator on a function, so the kernels write `@inline` in a comment. */
function readSource(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path) ? readFileSync(path, "utf8").replaceAll("// @inline", "@inline") : null;
}

async function assemble(flags) {
  const asc = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main(
    ["index.ts", "--baseDir", kernels, "-o", "kernels.wasm", ...flags],
    {
      readFile: readSource,
      writeFile(_name, contents) {
        binary = contents;
      },
    },
  );
  if (error) {
    console.error(`${stderr}\n${error.message}`);
    process.exit(1);
  }
  return Buffer.from(binary).toString("base64");
}

const sources = readdirSync(kernels).sort();
const digest = createHash("sha256");
for (const path of [self, join(tuned, "layout.ts"), ...sources.map((name) => join(kernels, name))]) {
  digest.update(readFileSync(path));
}
const header = `// Made by scripts/build/kernels.mjs from sources with SHA-256 ${digest.digest("hex")}\n`;

if (!existsSync(target) || !readFileSync(target, "utf8").startsWith(header)) {
  const plain = `export const FOR_PLAIN_MEMORY: string = "${await assemble(FLAGS)}";\n`;
  const shared = `export const FOR_SHARED_MEMORY: string = "${await assemble([...FLAGS, ...SHARED_FLAGS])}";\n`;
  writeFileSync(target, header + plain + shared);
}
