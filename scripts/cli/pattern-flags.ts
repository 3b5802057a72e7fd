/** The flags by which `search` and `compare` are told how to read patterns. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { PATTERN_FORMATS, type PatternOptions } from "../../corpora/patterns/pattern-list.js";
import { InputError } from "../../engines/core/errors.js";
import { repeated, wholeNumber } from "./flag-values.js";

export interface PatternFlags {
  readonly patterns?: string[];
  readonly patternFormat?: PatternOptions["format"];
  readonly column?: string | number;
  readonly hex?: boolean;
  readonly bits?: boolean;
  readonly escapes?: boolean;
  readonly ignoreCase?: boolean;
  readonly dna?: boolean;
  /** Of the text. */
  readonly format?: string;
}

function columnOf(typed: string): string | number {
  if (typed.trim() === "") throw new InvalidArgumentError("Give a heading, or a number from 1.");
  return /^-?\d+$/.test(typed) ? wholeNumber(1)(typed) : typed;
}

/** `others` are the flags that give patterns in another way. */
export function addPatternOptions(command: Command, others: string[], bitsMean: string): Command {
  return command
    .addOption(
      new Option(
        "--patterns <file>",
        "a file with one pattern a line, a table, FASTA or Snort rules; may be repeated",
      )
        .argParser(repeated)
        .conflicts(others),
    )
    .addOption(
      new Option("--pattern-format <format>", "how to read that file (default: by its content)").choices(
        PATTERN_FORMATS,
      ),
    )
    .option(
      "--column <column>",
      "take this column of a CSV or TSV file, by heading or from 1, or this field of JSON",
      columnOf,
    )
    .option("--ignore-case", "ASCII letters match in either case")
    .option("--dna", "patterns match on both strands, and IUPAC codes stand for their bases")
    .addOption(
      new Option("--escapes", "patterns may hold \\xNN, \\r, \\n, \\t, \\\\ and |0d 0a|").conflicts([
        "hex",
        "bits",
      ]),
    )
    .addOption(new Option("--hex", "patterns are written in hex").conflicts("bits"))
    .option("--bits", `patterns are written in 0 and 1, and ${bitsMean}`);
}

/** Patterns for a text of typed bits are bits too, unless `--hex` says otherwise. */
export function readingOf(flags: PatternFlags): Omit<PatternOptions, "text" | "notice"> {
  const { hex, bits, escapes, ignoreCase, dna, column, patternFormat: format } = flags;
  const isBits = bits || flags.format === "bits";
  if (isBits && (ignoreCase || dna || escapes))
    throw new InputError("--ignore-case, --dna and --escapes are for letters, not bits. Leave them out.");
  if ((format ?? column) !== undefined && flags.patterns === undefined)
    throw new InputError(
      `--${format ? "pattern-format" : "column"} describes a pattern file. Add --patterns FILE, or leave it out.`,
    );
  if ((hex || isBits) && ["fasta", "fastq", "rules", "hosts"].includes(format ?? ""))
    throw new InputError(
      `Hex and bits are written in lines, a table or JSON. Leave out --pattern-format ${format}.`,
    );
  return {
    encoding: hex ? "hex" : isBits ? "bits" : "text",
    escapes,
    ignoreCase,
    dna,
    format,
    column,
  };
}

export function refuseStdinTwice(files: readonly string[]): void {
  if (files.filter((file) => file === "-").length > 1)
    throw new InputError(
      "Standard input cannot be both the text and the patterns, or be read twice. Put one of them in a file.",
    );
}
