/** How a coded text is put to an engine, and how its hits are held to a search of the original. */
import { encode } from "../../../corpora/coded/code.js";
import type { CodedText } from "../../../corpora/coded/coded-text.js";
import { bitsOf } from "../../../engines/core/bit-string.js";
import type { BitString, Unit } from "../../../engines/core/types.js";
import { findMatches } from "../../../engines/suite/checker.js";
import { emptyTally, sameTallies, tallyInto } from "../../../engines/suite/tally.js";
import { peerNamed } from "../../peers/index.js";
import type { Entrant } from "../entrants/entrants.js";
import type { Failure } from "../runners/jobs.js";
import type { Expectations, Input } from "./expectations.js";
import type { Workload } from "./workload.js";

const unsupported = (reason: string): Failure => ({ status: "unsupported", reason });
const decodes = ({ address }: Entrant): boolean => peerNamed(address.id)?.decodes === true;

/** An engine gets the patterns in the code too, unless it decodes the text. */
export function presentCoded({ sets }: Workload, coded: CodedText, entrant: Entrant): Workload | Failure {
  const { coder, code, text } = coded;
  if (sets.some((set) => set.some(({ bitLength }) => bitLength % 8 !== 0)))
    return unsupported("only patterns of whole bytes can be coded");
  if (decodes(entrant))
    return coded.withHeader
      ? { text: coded.withHeader, sets }
      : unsupported(`it cannot decode ${coder.title}`);
  if (coder.unit === "bit" && entrant.record.unit === "byte")
    return unsupported("it matches whole bytes, and a codeword may begin at any bit");
  for (const set of sets) {
    const k = set.findIndex(({ bytes }) => coder.isWhole?.(bytes, 0, bytes.length) === false);
    if (k >= 0)
      return unsupported(
        `a code of words finds whole words, and pattern ${k} does not begin and end with one`,
      );
  }
  return { text, sets: sets.map((set) => set.map(({ bytes }) => encode(code, bytes))) };
}

/** What each entrant gets at one point of a coded corpus, and what it must find. */
export class CodedInputs {
  private inCode: Expectations | undefined;
  private readonly falseHits = new Map<Unit, number | Failure>();

  constructor(
    private readonly plain: Workload,
    private readonly coded: CodedText,
    private readonly inOriginal: Expectations,
  ) {}

  async of(entrant: Entrant): Promise<Input | Failure> {
    const { record } = entrant;
    const { unit } = record;
    const input = presentCoded(this.plain, this.coded, entrant);
    if ("status" in input) return input;
    if (decodes(entrant)) {
      const expected = await this.inOriginal.of(record, unit);
      return "status" in expected ? expected : { ...input, expected };
    }
    this.inCode ??= this.inOriginal.in(input);
    const expected = await this.inCode.of(record, unit);
    if ("status" in expected) return expected;
    const falseHits =
      this.falseHits.get(unit) ?? falseHitsIn(this.coded, this.plain.sets.flat(), input.sets.flat(), unit);
    this.falseHits.set(unit, falseHits);
    if (typeof falseHits !== "number") return falseHits;
    // An engine that skips overlaps reports only some of the hits, true and false alike.
    return { ...input, expected, falseHits: record.reports === "disjoint" ? undefined : falseHits };
  }
}

/** The hits that begin at a codeword, taken back to the original, must be just the matches that a search finds there. */
export function falseHitsIn(
  coded: CodedText,
  patterns: readonly BitString[],
  codedPatterns: readonly BitString[],
  unit: Unit,
): number | Failure {
  const { coder, original } = coded;
  const [fromCode, fromOriginal] = [emptyTally(), emptyTally()];
  const [addHit, addMatch] = [tallyInto(fromCode, "byte"), tallyInto(fromOriginal, "byte")];
  let falseHits = 0;
  findMatches(coded.text, codedPatterns, unit, (place, k) => {
    const start = coded.offsetOf(unit === "bit" ? place : 8 * place);
    if (start >= 0 && (coder.confirms?.(original, start, patterns[k].bytes) ?? true)) addHit(start, k);
    else falseHits++;
  });
  findMatches(bitsOf(original), patterns, "byte", (start, k) => {
    if (coder.isWhole?.(original, start, patterns[k].bytes.length) ?? true) addMatch(start, k);
  });
  if (sameTallies([fromCode], [fromOriginal])) return falseHits;
  const reason = `the coded text's ${fromCode.count} matches are not the original's ${fromOriginal.count}, which is a fault in matchbench`;
  return { status: "error", reason };
}
