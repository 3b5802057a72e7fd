/** For a best-of run: joins the variants of each algorithm into one entrant. */
import { InputError } from "../../../engines/core/errors.js";
import { nearest } from "../../../engines/core/nearest.js";
import { splitName } from "../../record/names.js";
import { distinct, groupBy } from "../../record/numbers.js";
import type { Spec } from "../../record/spec.js";
import { hashOf } from "../runners/native/build-cache.js";
import type { Entrant } from "./entrants.js";

/** A file's path without the digits that end its name, those digits, and its ending. */
const NUMBERED = /^(.*[^/\\\d])(\d*)(\.\w+)$/s;

/** A name in the parts that the variants of a family share, and the values that tell them apart. */
function partsOf(name: string): { stem: string; settings: string[]; values: string[] } {
  const { head, own, settings } = splitName(name);
  const [, start, digits = "", ending] = (own && NUMBERED.exec(head)) || [];
  const values = [digits, ...settings.map((setting) => setting.replace(/^[^=]*=/, ""))];
  return { stem: start === undefined ? head : `${start}*${ending}`, settings, values };
}

const unnumbered = ({ record }: Entrant): string => record.label.replace(/#\d+$/, "");

/** What tells each variant from the others: its digits and the parameters that vary, or else its whole name. */
function marksOf(variants: readonly Entrant[]): string[] {
  const parts = variants.map((variant) => partsOf(unnumbered(variant)));
  const shapes = parts.map(({ stem, settings }) =>
    [stem, ...settings.map((each) => each.split("=")[0])].join(),
  );
  if (distinct(shapes).length > 1)
    return variants.map(({ record }) => record.label.replace(/^[^=]*[/\\]/s, ""));
  const varies = (_: string, at: number): boolean =>
    parts.some(({ values }) => values[at] !== parts[0].values[at]);
  return parts.map(({ values }) => values.filter(varies).filter(Boolean).join());
}

function familyOf(label: string, variants: readonly Entrant[]): Entrant {
  const records = variants.map(({ record }) => record);
  const marks = marksOf(variants);
  const first = variants.find(({ failure }) => !failure) ?? variants[0];
  const record = {
    ...first.record,
    label,
    family: label,
    swept: undefined,
    reports: records.find(({ reports }) => reports)?.reports,
    sha256: hashOf([JSON.stringify(records)]),
    variants: records.map(({ label, sha256 }, at) => ({ label, sha256, mark: marks[at] })),
  };
  return { ...first, record, variants };
}

/** The family that each entrant's name puts it in. One that is given twice is measured twice, as an engine is. */
function familiesByName(entrants: readonly Entrant[]): Map<Entrant, string> {
  const families = new Map<Entrant, string>();
  for (const copies of groupBy(
    entrants,
    (entrant) => `${entrant.written}\0${unnumbered(entrant)}`,
  ).values()) {
    const { stem, settings } = partsOf(copies[0].written);
    for (const [at, copy] of copies.entries())
      families.set(copy, [stem, ...settings].join(":") + (at > 0 ? `#${at + 1}` : ""));
  }
  return families;
}

/**
 * A family is one that the spec names, or else an engine that is swept, or files whose names differ only in trailing
 * digits. It takes the place of its first variant.
 */
export function joinFamilies(entrants: readonly Entrant[], named: Spec["families"] = {}): Entrant[] {
  const byName = familiesByName(entrants);
  const bySpec = new Map<Entrant, string>();
  for (const [family, members] of Object.entries(named)) {
    for (const member of members) {
      const found = entrants.filter((each) =>
        [each.record.label, each.written, byName.get(each)].includes(member),
      );
      if (found.length === 0) {
        const guess = nearest(
          member,
          entrants.map(({ written }) => written),
        );
        throw new InputError(
          `The family "${family}" has "${member}", which is not among the engines. Did you mean "${guess}"?`,
        );
      }
      if (found.some((entrant) => bySpec.has(entrant)))
        throw new InputError(`"${member}" stands twice in the spec's families. Give each engine one place.`);
      for (const entrant of found) bySpec.set(entrant, family);
    }
  }
  const stray = entrants.find(
    (entrant) => !bySpec.has(entrant) && Object.hasOwn(named, entrant.record.label),
  );
  if (stray)
    throw new InputError(
      `A family and an engine are both called "${stray.record.label}". Rename the family.`,
    );
  return [...groupBy(entrants, (entrant) => bySpec.get(entrant) ?? (byName.get(entrant) as string))].map(
    ([label, variants]) =>
      variants.length > 1 || bySpec.has(variants[0]) ? familyOf(label, variants) : variants[0],
  );
}
