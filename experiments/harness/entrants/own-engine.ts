/** Turns a user's .ts, .js or .mjs file into one module that a thread imports without a loader. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildFailure, Plugin } from "esbuild";
import { InputError, messageOf } from "../../../engines/core/errors.js";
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

const LOCATED = /__dirname|__filename|import\.meta/;

/** Tells each file where it lies, as Node would. In a bundle they would all lose that. */
const locations: Plugin = {
  name: "locations",
  setup: (build): void =>
    build.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!LOCATED.test(source)) return undefined;
      const [url, file, folder] = [pathToFileURL(path).href, path, dirname(path)].map((each) =>
        JSON.stringify(each),
      );
      const define = {
        __dirname: folder,
        __filename: file,
        "import.meta.dirname": folder,
        "import.meta.filename": file,
        "import.meta.url": url,
      };
      const { code } = await build.esbuild.transform(source, {
        define,
        loader: path.endsWith("ts") ? "ts" : "js",
      });
      return { contents: code, loader: "js" };
    }),
};

export async function bundleEngine(file: string, label: string): Promise<Bundle> {
  const path = resolve(file);
  const { build } = await import("esbuild");
  const bundle = async (plugins: Plugin[]): Promise<string> => {
    const built = await build({
      absWorkingDir: dirname(path),
      entryPoints: [`./${basename(path)}`],
      bundle: true,
      write: false,
      logLevel: "silent",
      format: "esm",
      platform: "node",
      target: "node20",
      define: { "import.meta.url": "__engineUrl" },
      plugins,
    }).catch((error: BuildFailure) => {
      const [first] = error.errors ?? [];
      const place = first?.location ? `${first.location.file}, line ${first.location.line}: ` : "";
      throw new InputError(
        `The engine "${label}" does not compile. Mend ${place}${first?.text ?? messageOf(error)}`,
      );
    });
    return built.outputFiles[0].text;
  };
  // The hash is of a bundle without paths, so that it is the same wherever the files lie.
  const portable = (await bundle([library])).replaceAll(LIBRARY_URL, "matchbench");
  const prelude = `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(${JSON.stringify(path)});\n`;
  return {
    url: `data:text/javascript;base64,${Buffer.from(prelude + (await bundle([library, locations]))).toString("base64")}`,
    sha256: createHash("sha256").update(portable).digest("hex"),
  };
}
