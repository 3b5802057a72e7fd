/** Reads a list of engine names: ids and files, with parameters, some of them swept. */
import { resolveEngine } from "../../engines/catalog.js";
import { InputError } from "../../engines/core/errors.js";
import { parseParameters } from "../../engines/core/parameters.js";
import type { Entrant } from "../record/run.js";
import { moduleOf } from "./engine-files.js";
import { splitName, variantsOf } from "./engine-names.js";
import type { Description, EngineAddress, Failure } from "./isolate/jobs.js";
import type { Runners } from "./isolate/runners.js";
import { bundleEngine } from "./own-engine.js";

export interface Contender {
  readonly entrant: Entrant;
  readonly address: EngineAddress;
  readonly readsDirectly: boolean;
  /** Set when a user's module failed as it loaded, which is then the fate of all its cells. */
  readonly failure?: Failure;
}

/** Maps a path in a spec to the file that it means. */
export type Locate = (path: string) => string;

const LOAD_TIMEOUT_S = 10;

export async function resolveContenders(
  names: readonly string[],
  runners: Runners,
  locate: Locate,
): Promise<Contender[]> {
  const contenders: Contender[] = [];
  const seen = new Map<string, number>();
  for (const name of names) {
    const { head, own } = splitName(name);
    const { url, sha256, description, failure } = own ? await inspect(head, runners, locate) : builtIn(head);
    for (const variant of variantsOf(name)) {
      const label = [head, ...variant.settings].join(":");
      const count = (seen.get(label) ?? 0) + 1;
      seen.set(label, count);
      // An engine named twice is measured twice, which shows the noise.
      const suffix = count > 1 ? `#${count}` : "";
      const family = [
        head,
        ...variant.settings.filter((setting) => !setting.startsWith(`${variant.swept?.name}=`)),
      ].join(":");
      const parameters = failure
        ? {}
        : parseParameters({ id: head, parameters: description.parameters }, variant.settings);
      const { unit, takes, readsDirectly = false } = description;
      contenders.push({
        entrant: {
          label: label + suffix,
          family: family + suffix,
          swept: variant.swept,
          unit,
          takes,
          sha256,
        },
        address: { id: head, url, own, parameters },
        readsDirectly,
        failure,
      });
    }
  }
  return contenders;
}

interface Found {
  readonly url: string;
  readonly description: Description;
  readonly sha256?: string;
  readonly failure?: Failure;
}

function builtIn(id: string): Found {
  return { description: resolveEngine(id).engine, url: moduleOf(id) };
}

async function inspect(file: string, runners: Runners, locate: Locate): Promise<Found> {
  const bundle = await bundleEngine(locate(file), file);
  const engine = { id: file, url: bundle.url, own: true, parameters: {} };
  const reply = await runners.of(engine).run({ kind: "describe", engine }, { timeoutS: LOAD_TIMEOUT_S });
  if (reply.status !== "ok") {
    return {
      ...bundle,
      description: { unit: "byte", takes: "one" },
      failure: { ...reply, reason: `while loading: ${reply.reason}` },
    };
  }
  if ("problem" in reply.answer) {
    throw new InputError(
      `"${file}" is not an engine: ${reply.answer.problem}. The simplest one is \`export default function (text, pattern, onMatch) { … }\`.`,
    );
  }
  return { ...bundle, description: reply.answer };
}
