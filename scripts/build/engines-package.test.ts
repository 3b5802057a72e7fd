import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../../engines/index.js";
import { PACKAGE_ROOT } from "../../experiments/package-root.js";
import { folderWith } from "../cli/runs.fixture.js";
import { packEngines } from "./engines-package.mjs";

test("matchbench-engines has the library's exports, no dependency, and types that need neither DOM nor Node", () => {
  const folder = folderWith({
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { lib: ["ES2022"], types: [], module: "NodeNext", strict: true } },
    "use.ts": `import * as all from "matchbench-engines";
      declare const console: { log(text: string): void };
      const text: Uint8Array = all.allocateText(1000).fill(97);
      console.log(JSON.stringify([Object.keys(all), all.createMatcher(["aa"]).count(text)]));`,
  });
  const home = join(folder, "node_modules", "matchbench-engines");
  mkdirSync(home, { recursive: true });
  execFileSync("tar", ["-xzf", packEngines(folder), "-C", home, "--strip-components=1"]);
  expect(JSON.parse(readFileSync(join(home, "package.json"), "utf8")).dependencies).toBeUndefined();
  const run = (file) => spawnSync(process.execPath, [file], { cwd: folder, encoding: "utf8" });
  expect(run(join(PACKAGE_ROOT, "node_modules", "typescript", "bin", "tsc"))).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(JSON.parse(run("use.js").stdout)).toEqual([Object.keys(library).sort(), 999]);
});
