/** Searching coded text, which three of the papers propose and none measures. These experiments are ours. */
import type { SpecInput } from "../record/spec.js";

const N = 4_000_000;

function scales(sets: number): SpecInput["scales"] {
  // A scan of the code may take under 0.1 ms, and in rounds of 20 ms sbi-bit was still getting faster at the end.
  const effort = { sets, mostPatterns: 400, isolates: 4, timeMs: 60 };
  return { smoke: { shrink: 200 }, quick: { ...effort, shrink: 4 }, paper: effort };
}

const codedHuffman: SpecInput = {
  id: "coded-huffman",
  title: "Bit engines on Huffman-coded English, against decoding it first",
  notes: ['Proposed in section 1 of Faro and Lecroq, "Efficient Pattern Matching on Binary Strings".'],
  engines: ["bbm", "bhm", "bsks", "sbi-bit", "decode"],
  names: { decode: "decode, then auto" },
  sweep: { corpus: ["huffman:english"], n: [N], m: [2, 4, 6, 8, 16, 32, 64] },
  dealSets: true,
  scales: scales(24),
  tables: [
    { id: "speeds", title: "Scan speed by pattern length", metric: "speed", rows: ["m"], boldBest: true },
    {
      id: "false-hits",
      title: "The share of hits that do not begin at a codeword",
      metric: "falseHits",
      rows: ["m"],
      where: { engine: ["bbm"] },
    },
  ],
  charts: [{ id: "speed", title: "One pattern in Huffman-coded English", x: "m", metrics: ["speed"] }],
};

const codedDna: SpecInput = {
  id: "coded-dna",
  title: "SBI's bit variant on DNA at two bits a base, against SBI on the letters",
  notes: [
    'Proposed in section 6 of Chen, Ye and Tang, "A Multipattern Matching Algorithm Using Sampling and Bit Index".',
    "The default index of 16 bits holds only two letters, so sbi also runs with the widest that the paper suggests.",
  ],
  engines: ["sbi", "sbi:i=24", "sbi-bit"],
  sweep: { corpus: ["dna", "2bit:dna"], n: [N], m: [8, 16, 32, 64], r: [1, 10] },
  scales: scales(6),
  tables: [
    { id: "speeds", title: "Scan speed", metric: "speed", rows: ["r", "m", "corpus"] },
    {
      id: "false-hits",
      title: "The share of hits that are no match in the letters",
      metric: "falseHits",
      rows: ["r", "m"],
      where: { engine: ["sbi-bit"], corpus: ["2bit:dna"] },
    },
  ],
  charts: [
    {
      id: "speed",
      title: "DNA as letters, and at two bits a base",
      x: "m",
      metrics: ["speed"],
      series: ["engine", "corpus"],
      panels: ["r"],
    },
  ],
};

const codedWords: SpecInput = {
  id: "coded-words",
  title: "MAG on English in a dense code of words, against MAG on the plain text",
  notes: [
    'Proposed in section 5 of Susik, Grabowski and Fredriksson, "Multiple Pattern Matching Revisited".',
  ],
  engines: ["mag:form=published", "mag"],
  names: { "mag:form=published": "MAG as published", mag: "MAG, free form" },
  sweep: { corpus: ["english", "etdc:english"], n: [N], m: [16, 32, 64], r: [1, 10, 100, 1000, 10_000] },
  scales: scales(6),
  tables: [
    { id: "speeds", title: "Scan speed", metric: "speed", rows: ["m", "r"], columns: ["engine", "corpus"] },
  ],
  charts: [
    {
      id: "speed",
      title: "Phrases in plain English, and in a dense code of its words",
      x: "r",
      metrics: ["speed"],
      series: ["engine", "corpus"],
      panels: ["m"],
    },
  ],
};

export const codedSpecs: readonly SpecInput[] = [codedHuffman, codedDna, codedWords];
