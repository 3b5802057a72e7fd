/** Small cases that have each broken some matcher. A character is one byte; a match is [start, pattern]. */
export interface NamedCase {
  readonly name: string;
  readonly text: string;
  readonly patterns: readonly string[];
  readonly matches: readonly (readonly [number, number])[];
}

export const namedCases: readonly NamedCase[] = [
  {
    name: "prefix listed after its extension",
    text: "see the carpet cart",
    patterns: ["carpets", "carp"],
    matches: [[8, 1]],
  },
  {
    name: "patterns inside a longer pattern",
    text: "northwest",
    patterns: ["north", "west", "northwest"],
    matches: [
      [0, 0],
      [0, 2],
      [5, 1],
    ],
  },
  {
    name: "rare byte shared by a short and a long pattern",
    text: "ok#q#",
    patterns: ["ok#q#", "z#"],
    matches: [[0, 0]],
  },
  {
    name: "colliding q-grams over two letters",
    text: "1111001111",
    patterns: ["10111", "11100"],
    matches: [[1, 1]],
  },
  { name: "false start that overlaps the match", text: "xyxyxyyxz", patterns: ["xyxyyx"], matches: [[2, 0]] },
  {
    name: "run of one letter",
    text: "aaaaaaaaaaa",
    patterns: ["aaaaaaaa"],
    matches: [
      [0, 0],
      [1, 0],
      [2, 0],
      [3, 0],
    ],
  },
  { name: "pattern as long as the text", text: "wholetext", patterns: ["wholetext"], matches: [[0, 0]] },
  { name: "text one byte too short", text: "a long patter", patterns: ["long pattern"], matches: [] },
  {
    name: "duplicate patterns",
    text: "twice twice",
    patterns: ["twice", "twice"],
    matches: [
      [0, 0],
      [0, 1],
      [6, 0],
      [6, 1],
    ],
  },
  {
    name: "common prefix",
    text: "prefix-one prefix-two",
    patterns: ["prefix-one", "prefix-two", "prefix-six", "prefix"],
    matches: [
      [0, 0],
      [0, 3],
      [11, 1],
      [11, 3],
    ],
  },
  {
    name: "impostor accepted by a set oracle",
    text: "cacbaccab",
    patterns: ["bac", "cab"],
    matches: [
      [3, 0],
      [6, 1],
    ],
  },
  { name: "anagrams", text: "listen silent enlist", patterns: ["silent"], matches: [[7, 0]] },
  {
    name: "keys that every JavaScript object has",
    text: "__proto__ constructor",
    patterns: ["__proto__", "constructor"],
    matches: [
      [0, 0],
      [10, 1],
    ],
  },
  {
    name: "lowest and highest byte",
    text: "\x00\xff\x00\x00\xff\xff\x00\xff\x00\x00",
    patterns: ["\x00\xff\x00\x00", "\xff\xff\x00\xff"],
    matches: [
      [0, 0],
      [4, 1],
      [6, 0],
    ],
  },
  {
    name: "match that needs a zero past the end",
    text: "tail-end\x00",
    patterns: ["tail-end\x00\x00"],
    matches: [],
  },
];
