// Replaces the compiled entry of `search` with a bundle. Node takes about a millisecond for each module, and a
// search of a small file is little else.
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const dist = fileURLToPath(new URL("../../dist", import.meta.url));
const entry = join(dist, "scripts", "search-main.js");
/** Their classes and their state must be the same for the modules outside the bundle. */
const SHARED = /[/\\](errors|text-memory)\.js$/;

const leaveOut = {
  name: "leave-out",
  setup({ onResolve, onLoad }) {
    // Importing one of Node's own modules loads all that it could need, and requiring it does not.
    onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "required" } : undefined,
    );
    onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
    onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
      const file = resolve(resolveDir, path);
      if (kind !== "dynamic-import" && !SHARED.test(file)) return undefined;
      return { path: `./${relative(dirname(entry), file).replaceAll("\\", "/")}`, external: true };
    });
  },
};

await build({
  entryPoints: [entry],
  outfile: entry,
  absWorkingDir: dist,
  allowOverwrite: true,
  bundle: true,
  format: "esm",
  platform: "node",
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
  plugins: [leaveOut],
  logLevel: "error",
});
