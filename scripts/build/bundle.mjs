// Replaces compiled entry points with bundles. Node takes about a millisecond for each module, and a short command
// or a fresh worker is little else.
import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const dist = fileURLToPath(new URL("../../dist", import.meta.url));
/** Their classes, their state or their place must be the same for the modules outside a bundle. */
const SHARED = /[/\\](errors|text-memory|package-root)\.js$/;

/** Importing one of Node's own modules loads all that it could need, and requiring it does not. */
const requireBuiltIns = {
  name: "require-built-ins",
  setup({ onResolve, onLoad }) {
    // Commander wants this only for subcommands that are programs, and it loads all of Node's networking.
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "deferred" } : undefined,
    );
    onLoad({ filter: /./, namespace: "deferred" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require("${path}")[name] });`,
    }));
    onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "required" } : undefined,
    );
    onLoad({ filter: /./, namespace: "required" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
  },
};

/** Other packages stay outside the commands' bundle, but this one is about a hundred modules. */
const withZod = {
  name: "with-zod",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^zod$/ }, () => ({ path: fileURLToPath(import.meta.resolve("zod")) })),
};

/** The entries lie in one folder. Several share their code, and one alone leaves out what it imports later. */
function bundle(entryPoints, { plugins = [], ...options }) {
  const outdir = dirname(entryPoints[0]);
  const splitting = entryPoints.length > 1;
  const leaveOut = {
    name: "leave-out",
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
        const file = resolve(resolveDir, path);
        const isLeftOut =
          file.startsWith(dist) && (SHARED.test(file) || (kind === "dynamic-import" && !splitting));
        return isLeftOut
          ? { path: `./${relative(outdir, file).replaceAll("\\", "/")}`, external: true }
          : undefined;
      }),
  };
  return build({
    entryPoints,
    outdir,
    splitting,
    absWorkingDir: dist,
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: options.platform === "browser" ? plugins : [leaveOut, ...plugins],
    logLevel: "error",
    ...options,
  });
}

const commands = join(dist, "scripts", "commands");
await Promise.all([
  bundle([join(dist, "scripts", "search-main.js")], {
    banner: {
      js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
    },
    plugins: [requireBuiltIns],
    minifyWhitespace: true,
  }),
  bundle([join(dist, "experiments", "harness", "runners", "threads", "worker.js")], {}),
  bundle(
    readdirSync(commands).flatMap((name) =>
      name.endsWith(".js") && name !== "search.js" ? join(commands, name) : [],
    ),
    { packages: "external", plugins: [withZod] },
  ),
  // The script that `explain` writes into its page, which can import nothing.
  bundle([join(dist, "experiments", "report", "explain", "browser", "main.js")], {
    platform: "browser",
    format: "iife",
    minify: true,
  }),
]);
// `search` loads this only for a pattern file. It comes last, as the bundles above read the module that it replaces.
await bundle([join(dist, "corpora", "patterns", "pattern-file.js")], {});
