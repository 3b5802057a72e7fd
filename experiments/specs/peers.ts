/** `auto` beside other matchers. `npm run bench:peers` runs these on texts of your choice. */
import { describeList, type ListName } from "../../corpora/patterns/lists.js";
import type { SpecInput } from "../record/spec.js";

const TEXTS = ["english", "dna", "proteins", "random"];
const PERIODIC = ["periodic:a", "periodic:ab", "periodic:abaababaabaab"];
const PEERS = ["hyperscan", "ripgrep"];
const OUR_SET_ENGINES = ["mag", "wu-manber", "sbi", "aho-corasick"];

/** Small sets are drawn several times, since one draw is luck. */
function peerSpec(
  id: string,
  title: string,
  sets: number,
  rest: Omit<SpecInput, "id">,
  more: { iterations?: number } = {},
): SpecInput {
  // Scans take under a millisecond, so a round needs many for its lower quartile to leave V8's pauses out.
  const effort = { sets, mostPatterns: 400, farBehind: 5, timeMs: 100, ...more };
  return {
    id: `peers-${id}`,
    title,
    versus: "auto",
    scales: { quick: { ...effort, isolates: 3 }, paper: { ...effort, isolates: 6 } },
    tables: [
      { id: "speed", title: "Scan speed", metric: "speed", rows: ["corpus", "r", "m"], boldBest: true },
      { id: "build", title: "Build time", metric: "build", rows: ["corpus", "r", "m"] },
    ],
    ...rest,
  };
}

const forSets = ["auto", ...PEERS, ...OUR_SET_ENGINES];

function listSpec(list: ListName, r: number[]): SpecInput {
  return peerSpec(`list-${list}`, `auto and Hyperscan: ${describeList(list)}`, 4, {
    engines: ["auto", "hyperscan"],
    sweep: { corpus: ["english", "packets"], m: [1], r },
    patterns: { source: "list", list },
  });
}

/** A few long entries that hardly ever match, as in a firewall's rules or alerts on a log. */
function ruleSpec(list: ListName): SpecInput {
  return peerSpec(`rules-${list}`, `auto and Hyperscan: a few long ${describeList(list)}`, 4, {
    engines: ["auto", "hyperscan"],
    sweep: { corpus: ["server-log", "english", "packets"], m: [11], r: [5, 10, 30, 100] },
    patterns: { source: "list", list, maxLength: 51 },
  });
}

const WORD_COUNTS = [10, 100, 1000, 10_000, 100_000];

/** By the part of the grid, as `bench:peers --parts` names it. */
export const PEER_PARTS: Readonly<Record<string, readonly SpecInput[]>> = {
  lists: [
    listSpec("words", WORD_COUNTS),
    listSpec("domains", [10, 300, 9000]),
    listSpec("names", [100, 10_000]),
    listSpec("world-names", [1000, 100_000]),
    listSpec("hosts", [20_000]),
    listSpec("signatures", [100, 5000]),
  ],
  rules: [ruleSpec("messages"), ruleSpec("classes"), ruleSpec("names")],
  once: [
    peerSpec("once", `One build and one scan of 4 MB: ${describeList("words")}`, 1, {
      engines: ["auto", "aho-corasick", "rust-aho-corasick", "rust-aho-corasick:DFA=1"],
      sweep: { corpus: ["english"], n: [4e6], m: [1], r: WORD_COUNTS },
      patterns: { source: "list", list: "words" },
      versus: undefined,
      tables: (["total", "build", "time"] as const).map((metric) => ({
        id: metric,
        title: { total: "Build and scan time", build: "Build time", time: "Scan time" }[metric],
        metric,
        rows: ["corpus", "r"],
        boldBest: true,
      })),
      charts: [
        { id: "total", title: "One build and one scan", x: "r", metrics: ["total"], panels: ["corpus"] },
      ],
    }),
  ],
  case: [
    peerSpec("case", `auto and Hyperscan, ignoring case: ${describeList("words")}`, 4, {
      engines: ["auto-ignore-case", "hyperscan:CASELESS=1"],
      versus: "auto-ignore-case",
      sweep: { corpus: ["english", "packets"], m: [1], r: WORD_COUNTS },
      patterns: { source: "list", list: "words", ignoreCase: true },
      notes: [
        "The text is in upper case already, so that the checker agrees. Both engines ignore case all the same.",
      ],
    }),
  ],
  sets: [
    peerSpec("few", "auto and its peers: ten patterns cut from the text", 4, {
      engines: forSets,
      sweep: { corpus: TEXTS, m: [8, 16, 32, 64], r: [10] },
    }),
    peerSpec("sets", "auto and its peers: large sets cut from the text", 1, {
      engines: forSets,
      sweep: { corpus: TEXTS, m: [8, 16, 32, 64], r: [1000, 10_000] },
    }),
    peerSpec("npm", "auto and JavaScript's matchers, on the first 256 KiB", 1, {
      engines: ["auto", "regexp", "ahocorasick", "modern-ahocorasick", "aho-corasick"],
      sweep: { corpus: TEXTS, n: [2 ** 18], m: [8, 32], r: [10, 1000] },
    }),
  ],
  short: [
    peerSpec("short", "auto and its peers: patterns of four bytes", 1, {
      engines: forSets,
      sweep: { corpus: TEXTS, m: [4], r: [10, 1000] },
    }),
    peerSpec("words", "auto and its peers: words of the text", 4, {
      engines: forSets,
      sweep: { corpus: ["english"], m: [3], r: [10, 1000] },
      patterns: { source: "words", maxLength: 15 },
    }),
  ],
  single: [
    peerSpec("single", "auto and its peers: one pattern", 10, {
      engines: ["auto", ...PEERS, "memchr", "stringzilla", "memmem", "streamsearch", "index-of", "simd"],
      sweep: { corpus: TEXTS, m: [4, 8, 16, 32, 64] },
    }),
  ],
  // A scan is so short that V8 has compiled it, and the caches have settled, only after a hundred or so.
  long: [
    peerSpec(
      "long",
      "auto and its peers: one long pattern",
      20,
      {
        engines: ["auto", "memmem"],
        isOpenField: true,
        sweep: { corpus: ["english", "dna", "proteins"], m: [512, 1024, 2048, 4096] },
      },
      { iterations: 10 },
    ),
  ],
  large: [
    peerSpec("large", "auto and its peers: one pattern in a text that outgrows the cache", 4, {
      engines: ["auto", "memchr", "stringzilla", "hyperscan"],
      sweep: { corpus: ["english"], n: [4e8], m: [8, 32] },
    }),
  ],
  // Here a filter passes everywhere. Two lengths of text show how the time grows.
  periodic: (["text", "near"] as const).map((source) =>
    peerSpec(
      `periodic-${source}`,
      `auto on periodic text: patterns that ${source === "text" ? "match" : "are one byte off"}`,
      1,
      {
        engines: ["auto", "aho-corasick"],
        sweep: { corpus: PERIODIC, n: [1e6, 4e6], m: [8, 1000], r: [1, source === "text" ? 4 : 100] },
        patterns: { source },
      },
    ),
  ),
};

export const peerSpecs: readonly SpecInput[] = Object.values(PEER_PARTS).flat();
