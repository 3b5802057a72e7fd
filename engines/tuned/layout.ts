/**
 * Where things lie in the kernels' memory, in bytes. Both TypeScript and AssemblyScript compile this file.
 * The lists are sized for the worst block, and their untouched pages cost nothing.
 */

/** How many starts one round of kernel calls covers, or where strides are long at most how many samples. */
export const BLOCK_BYTES = 1 << 17;
/** A row of grams begins at most this far into its pattern. */
export const MAX_ROW = 255;
/** A kernel may load, and ignore, this many bytes on either side of the text. */
export const OVERRUN = 8192;

/** For all the threads that use a memory: how often its tables were dropped, and how many bytes they now take. */
export const EVICTIONS = 1024;
export const OCCUPIED = EVICTIONS + 4;
/** What is left of the work budget. Below zero, the block has been given up. */
export const CREDIT = EVICTIONS + 8;
/** Sixteen bytes through which a kernel passes values that V8 must not work out again in a loop. */
export const PIN = EVICTIONS + 16;
/** Eight bytes with the bits that filters and hashes see: all of them, or all but the one that tells a letter's case. */
export const SEEN_BITS = PIN + 16;
export const CASE_BIT = 0x20;
/** What the sampling filter found in its table, and the low bytes of the hashes, for one batch of samples. */
export const BATCH = 512;
export const BATCH_FOUND = 2048;
export const BATCH_HASHES = BATCH_FOUND + BATCH + 64;
/** A filter's result: one bit for each position that it tested. */
export const BITMAP = BATCH_HASHES + BATCH;
/** The bitmap's 32-bit words that are not zero, each with the address of its first position. */
export const WORDS = BITMAP + (BLOCK_BYTES + OVERRUN) / 8;
/** Text addresses that passed a filter, 4 bytes each. */
export const CANDIDATES = WORDS + (BLOCK_BYTES + OVERRUN) / 4;
/** The entry that each candidate is to be compared with. */
export const ENTRIES = CANDIDATES + 4 * (BLOCK_BYTES + OVERRUN);
/** Start and pattern, 4 bytes each. Beyond the most that are verified, there is room for those of `listShort`. */
export const MATCHES = ENTRIES + 8 * (BLOCK_BYTES + OVERRUN);
export const MAX_MATCHES = 1 << 20;
/**
 * For planning: two lots of pieces of the text, with zeros around them. The first has its bytes and grams counted, and
 * trials run on the second.
 */
export const SAMPLE_BYTES = 1 << 14;
export const SAMPLE_MARGIN = 1024;
export const SAMPLE = MATCHES + 8 * (MAX_MATCHES + 2 * BLOCK_BYTES + OVERRUN);
export const TRIAL_TEXT = SAMPLE + SAMPLE_BYTES + 2 * SAMPLE_MARGIN;
/** The share of each byte value, as a 32-bit float. */
export const FREQUENCIES = TRIAL_TEXT + SAMPLE_BYTES + SAMPLE_MARGIN;
/** A table for each width of gram, of this size at most. The word before them masks an offset to the part in use. */
export const COUNT_MASK = FREQUENCIES + 4 * 256;
export const COUNTS = COUNT_MASK + 64;
export const COUNT_BYTES = 8 * SAMPLE_BYTES;
/** A key, or a gram that is counted, has at most this many bytes. */
export const LONGEST_KEY = 16;
/** Matchers' tables begin here. */
export const TABLES = COUNTS + LONGEST_KEY * COUNT_BYTES;

/** A record describes one distinct pattern. It opens with the pattern's first 16 bytes. */
export const RECORD_BYTES = 32;
/** One bit for each of those 16 bytes that belongs to the pattern. */
export const RECORD_MASK = 16;
export const RECORD_LENGTH = 20;
/** The pattern's first index in the user's set. */
export const RECORD_INDEX = 24;
/** Where the whole pattern lies, counted from the first record. */
export const RECORD_SOURCE = 28;
/** Record 0 has no index. In its place it says how many of an entry's bits hold the offset. */
export const OFFSET_BITS = RECORD_INDEX;

/** The shift-or filter has this many teams, and covers at most this many starts in one call. */
export const TEAMS = 8;
export const TEAM_CHUNK_BYTES = 1 << 14;
/**
 * Buckets open with a key for each team: two 64-bit multipliers that hash it, then in 32 bits each the shift that
 * leaves a slot, and where the team's slots begin.
 */
export const KEY_BYTES = 32;

/**
 * An entry is a record's number above the offset of the gram in its pattern, then the offset of the bucket's next
 * entry, or 0. Record 0 stands for no pattern, so zeroed memory is an empty bucket.
 */
export const ENTRY_BYTES = 8;
