import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../package-root.js";
import { peerNamed } from "../../peers/index.js";

/** The manual's table of engines is where each idea is written down. */
export function ideaOf(id: string): string {
  const rows = readFileSync(join(PACKAGE_ROOT, "docs", "engines.md"), "utf8").split("\n");
  const idea = rows.find((row) => row.startsWith(`| \`${id}\` |`))?.split(" | ")[1];
  const twin = peerNamed(id) && id.endsWith("-c") ? ideaOf(id.slice(0, -2)) : undefined;
  return idea?.replaceAll("`", "") ?? twin ?? "Your own engine.";
}
