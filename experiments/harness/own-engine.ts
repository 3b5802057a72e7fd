/** Turns a user's .ts, .js or .mjs file into one module that an isolate imports without a loader. */
import { createHash } from "node:crypto";
import { basename, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildFailure, Plugin } from "esbuild";
import { InputError, messageOf } from "../../engines/core/errors.js";
import { LIBRARY_URL } from "./engine-files.js";

export interface Bundle {
  readonly url: string;
  readonly sha256: string;
}

/** `import … from "matchbench"` means this very copy, whether or not the user's folder has one. */
const library: Plugin = {
  name: "matchbench",
  setup: (build): void =>
    build.onResolve({ filter: /^matchbench$/ }, () => ({ path: LIBRARY_URL, external: true })),
};

export async function bundleEngine(file: string, label: string): Promise<Bundle> {
  const path = resolve(file);
  const { build } = await import("esbuild");
  const options = { absWorkingDir: dirname(path), bundle: true, write: false, logLevel: "silent" } as const;
  const define = { "import.meta.url": "__engineUrl" };
  const built = await build({
    ...options,
    entryPoints: [`./${basename(path)}`],
    format: "esm",
    platform: "node",
    target: "node20",
    define,
    plugins: [library],
  }).catch((error: BuildFailure) => {
    const [first] = error.errors ?? [];
    const place = first?.location ? `${first.location.file}, line ${first.location.line}: ` : "";
    throw new InputError(
      `The engine "${label}" does not compile. Mend ${place}${first?.text ?? messageOf(error)}`,
    );
  });
  const code = built.outputFiles[0].text;
  const prelude = `import { createRequire as __createRequire } from "node:module";
const __engineUrl = ${JSON.stringify(pathToFileURL(path).href)}, require = __createRequire(__engineUrl);\n`;
  return {
    url: `data:text/javascript;base64,${Buffer.from(prelude + code).toString("base64")}`,
    sha256: createHash("sha256").update(code.replaceAll(LIBRARY_URL, "matchbench")).digest("hex"),
  };
}
