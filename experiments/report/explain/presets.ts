/** The examples that the page offers. The first is the one that an empty playground opens with. */
import type { Spelling, Written } from "./example.js";

export interface Preset extends Written {
  readonly title: string;
}

const preset = (
  title: string,
  engines: string,
  text: string,
  patterns: string,
  spelling: Spelling = "text",
): Preset => ({
  title,
  engines: engines.split(" "),
  text,
  patterns: patterns.split(" "),
  spelling,
});

export const FIRST_LOOK: Preset = preset(
  "Boyer–Moore against KMP",
  "bm kmp",
  "HERE IS A SIMPLE EXAMPLE",
  "EXAMPLE",
);

/** Where a paper gives patterns but no text, or no example at all, the title says what is ours. */
export const PAPERS: readonly Preset[] = [
  preset("Singh: brute force", "brute-force kmp", "may I come in sir?", "come"),
  preset("Singh: KMP", "kmp brute-force", "aaabaabcabaabcaabbaab", "aabcaabbaa"),
  preset("Singh: Karp–Rabin (our hash)", "karp-rabin brute-force", "aabbcaadcabd", "cab"),
  preset("Chen, Ye and Tang: SBI (our text)", "sbi:i=16 bm", "a lantern and a pattern", "pattern"),
  preset(
    "Kanuga and Chauhan: ConPair",
    "conpair aho-corasick",
    "arescarehstarchsrarchsca",
    "scare scar arch",
  ),
  preset(
    "Susik, Grabowski and Fredriksson: MAG (our text)",
    "mag:q=2:k=1 aho-corasick",
    "cdcdabacdcabbacdccbbacdd",
    "abba bbac",
  ),
  preset(
    "Faro and Lecroq: BHM and BSKS (our example)",
    "bhm bsks",
    "00011110 00001111 01000111 01001101 01110001 10110100 10000011 11100000",
    "011010111000110110100100",
    "bits",
  ),
];

const ALL_ALIKE = "a".repeat(12);

/**
 * The first engine reads no more on any other text of 12 letters and pattern of 4, over a and b. The second reads
 * each byte once on every text, and so has no worst case.
 */
export const WORST_CASES: readonly Preset[] = [
  preset("Brute force", "brute-force shift-or", ALL_ALIKE, "aaab"),
  preset("KMP", "kmp shift-or", ALL_ALIKE, "abaa"),
  preset("Karp–Rabin", "karp-rabin shift-or", ALL_ALIKE, "aaaa"),
  preset("Boyer–Moore", "bm shift-or", ALL_ALIKE, "aaaa"),
  preset("Horspool", "horspool shift-or", ALL_ALIKE, "aaaa"),
  preset("Sunday", "sunday shift-or", ALL_ALIKE, "aaaa"),
  preset("BNDM", "bndm shift-or", ALL_ALIKE, "aaaa"),
  preset("Skip Search", "skip-search shift-or", ALL_ALIKE, "aaaa"),
  preset("Two-Way", "two-way shift-or", "abaabaaaabaa", "abaa"),
  preset("Commentz-Walter", "commentz-walter aho-corasick", ALL_ALIKE, "aaaa"),
  preset("Wu–Manber", "wu-manber aho-corasick", ALL_ALIKE, "aaaa"),
].map((each) => ({ ...each, title: `${each.title} at its worst` }));

export const PRESETS: readonly Preset[] = [FIRST_LOOK, ...PAPERS, ...WORST_CASES];
