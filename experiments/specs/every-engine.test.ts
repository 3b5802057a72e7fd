import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { engines } from "../../engines/catalog.js";
import { PACKAGE_ROOT } from "../package-root.js";

test("every built-in engine has a figure in a committed run", () => {
  const results = join(PACKAGE_ROOT, "results");
  const measured = readdirSync(results)
    .map((folder) => join(results, folder, "run.json"))
    .filter((file) => existsSync(file))
    .map((file) => JSON.parse(readFileSync(file, "utf8")))
    .filter(({ scale }) => scale !== "smoke")
    .flatMap(({ experiments }) => experiments.flatMap(({ cells }) => cells))
    .flatMap(({ status, engine }) => (status === "ok" ? engine.split(":")[0] : []));
  expect(engines.map(({ id }) => id).filter((id) => !measured.includes(id))).toEqual([]);
});
