/** Reads a list of engine names: ids, files and folders, with parameters, some of them swept. */
import { splitName } from "../../record/names.js";
import type { EntrantRecord } from "../../record/run.js";
import { onEveryCore } from "../machine/every-core.js";
import type { EngineAddress, Failure } from "../runners/jobs.js";
import type { Runners } from "../runners/runners.js";
import { variantsOf } from "./engine-names.js";
import { filesAt, type Load, prepare } from "./engine-sources.js";

/** An engine with its parameters, in a run. */
export interface Entrant {
  readonly record: EntrantRecord;
  /** Its id or file with the settings as they were given, ranges and all. */
  readonly written: string;
  /** Of a family in a best-of run, which has no address but that of its first variant. */
  readonly variants?: readonly Entrant[];
  readonly address: EngineAddress;
  readonly readsDirectly: boolean;
  /** Set when an engine failed as it loaded, which is then the fate of all its cells. */
  readonly failure?: Failure;
}

/** Maps a path in a spec to the file that it means. */
export type Locate = (path: string) => string;

const LEAST_LOAD_S = 10;

/** An engine may take as long to load as to run, and a short timeout does not hurry it. */
export const loadTimeout = (timeoutS: number): number => Math.max(timeoutS, LEAST_LOAD_S);

export async function resolveEntrants(
  names: readonly string[],
  runners: Runners,
  locate: Locate,
  timeoutS: number = 0,
): Promise<Entrant[]> {
  const named = names.flatMap((name) => {
    const { head, own, settings } = splitName(name);
    const engines = own ? filesAt(head, locate(head)) : [{ id: head }];
    return engines.flatMap((engine) =>
      variantsOf(name).map((variant) => ({
        ...engine,
        ...variant,
        written: [engine.id, ...settings].join(":"),
      })),
    );
  });
  const describers = await onEveryCore(named, prepare);
  const load: Load = (engine) =>
    runners.once({ kind: "describe", engine }, { timeoutS: loadTimeout(timeoutS) });
  const entrants: Entrant[] = [];
  const seen = new Map<string, number>();
  for (const [index, { id, settings, swept, written }] of named.entries()) {
    const { address, description, sha256, compiler, failure } = await describers[index](load);
    const label = [id, ...settings].join(":");
    const count = (seen.get(label) ?? 0) + 1;
    seen.set(label, count);
    // An engine named twice is measured twice, which shows the noise.
    const suffix = count > 1 ? `#${count}` : "";
    const family = [id, ...settings.filter((setting) => !setting.startsWith(`${swept?.name}=`))].join(":");
    const { unit, takes, reports, version, readsDirectly = false } = description;
    entrants.push({
      record: {
        label: label + suffix,
        family: family + suffix,
        swept,
        unit,
        takes,
        reports: reports === "positions" ? undefined : reports,
        sha256,
        compiler,
        version: version || undefined,
      },
      written,
      address,
      readsDirectly,
      failure,
    });
  }
  return entrants;
}
