import type { BitString } from "../engines/core/types.js";

/** Takes one line for the user, such as the format that was found. */
export type Notice = (line: string) => void;

/** A text as engines see it. `bytes` comes from `allocateText`, and belongs to the caller. */
export interface Corpus extends BitString {
  /** A built-in name such as `english` or `rand:70`, or a file's base name. */
  readonly name: string;
  /** Where the bytes came from, in words fit for a caption, with no folder names. */
  readonly origin: string;
  readonly synthetic: boolean;
  /** True when the reader upper-cased the text, so that text patterns must be upper-cased too. */
  readonly upperCased: boolean;
}

export interface CorpusOptions {
  /** In bytes. A generator makes this many; a real text is cut to at most this many. */
  readonly size?: number;
  readonly seed: number;
  /** The `--format` flag. Without it the content decides. */
  readonly format?: string;
  /** Allows the network, for a real text that is not in the cache. */
  readonly download?: boolean;
  readonly notice: Notice;
}
