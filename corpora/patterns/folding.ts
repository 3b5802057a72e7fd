/** What `--ignore-case` and `--dna` do to a text and to its patterns, before any engine sees them. */
import { UPPER_CASE } from "../../engines/core/folding.js";

export interface Preparation {
  readonly ignoreCase?: boolean;
  readonly dna?: boolean;
}

/** RNA is read as DNA. */
const UPPER_DNA = UPPER_CASE.map((byte) => (byte === 0x55 ? 0x54 : byte));

export const isFolding = ({ ignoreCase, dna }: Preparation): boolean => Boolean(ignoreCase || dna);

/** In place. ASCII letters become upper case, and for DNA, U becomes T. */
export function fold(bytes: Uint8Array, { dna }: Preparation): void {
  const table = dna ? UPPER_DNA : UPPER_CASE;
  for (let i = 0; i < bytes.length; i++) bytes[i] = table[bytes[i]];
}

export async function* folded(
  chunks: AsyncIterable<Uint8Array>,
  preparation: Preparation,
): AsyncIterable<Uint8Array> {
  for await (const chunk of chunks) {
    fold(chunk, preparation);
    yield chunk;
  }
}
