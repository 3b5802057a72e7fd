/** How the user started matchbench, so that a command that it prints works when pasted. */
import { existsSync, realpathSync } from "node:fs";
import { delimiter, join, relative } from "node:path";
import { PACKAGE_ROOT } from "../../experiments/package-root.js";

export function launcherWords(env: NodeJS.ProcessEnv = process.env): string[] {
  if (env.npm_command === "run-script" && env.npm_package_name === "matchbench") return ["npm", "run"];
  const main = realpathSync(join(PACKAGE_ROOT, "dist", "scripts", "main.js"));
  const leadsHere = (folder: string): boolean => {
    const link = join(folder, "matchbench");
    return existsSync(link) && (process.platform === "win32" || realpathSync(link) === main);
  };
  // npm adds folders of its own to the PATH, which the user's shell lacks.
  const path = (env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
  if (path.some(leadsHere)) return ["matchbench"];
  if (env.npm_command === "exec" || leadsHere(join("node_modules", ".bin"))) return ["npx", "matchbench"];
  return ["node", relative(".", main)];
}
