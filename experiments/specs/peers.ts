/** `auto` beside other matchers. `npm run bench:peers` runs these on texts of your choice. */
import { describeList, type ListName } from "../../corpora/patterns/lists.js";
import type { SpecInput } from "../record/spec.js";

const TEXTS = ["english", "dna", "proteins", "random"];
const PERIODIC = ["periodic:a", "periodic:ab", "periodic:abaababaabaab"];
const PEERS = ["hyperscan", "ripgrep"];
const OUR_SET_ENGINES = ["mag", "wu-manber", "sbi", "aho-corasick"];

/** Small sets are drawn several times, since one draw is luck. */
function peerSpec(id: string, title: string, sets: number, rest: Omit<SpecInput, "id">): SpecInput {
  const effort = { sets, mostPatterns: 400, isolates: 3, farBehind: 5 };
  return {
    id: `peers-${id}`,
    title,
    versus: "auto",
    scales: { quick: { ...effort, budgetS: 0.8 }, paper: { ...effort, budgetS: 2 } },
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

/** By the part of the grid, as `bench:peers --parts` names it. */
export const PEER_PARTS: Readonly<Record<string, readonly SpecInput[]>> = {
  lists: [
    listSpec("words", [10, 100, 1000, 10_000, 100_000]),
    listSpec("domains", [10, 300, 9000]),
    listSpec("names", [100, 10_000]),
    listSpec("world-names", [1000, 100_000]),
    listSpec("hosts", [20_000]),
    listSpec("signatures", [100, 5000]),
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
