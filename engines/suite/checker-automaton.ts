/**
 * The checker's own Aho-Corasick automaton, which shares nothing with the engines'. It is plain rather than
 * fast: its edges lie in one hash table.
 */
import type { OnMatch } from "../core/types.js";

export class CheckerAutomaton {
  /** By node. Node 0 is the root. */
  private readonly parent: Int32Array;
  private readonly letter: Uint8Array;
  private readonly depth: Int32Array;
  private readonly fail: Int32Array;
  /** One more than the first member that ends at the node. */
  private readonly firstEnding: Int32Array;
  /** The nearest node at which a member ends: itself, or one along its failure links. */
  private readonly output: Int32Array;
  /** By member: one more than the next that is equal to it. */
  private readonly nextEnding: Int32Array;
  private readonly slots: Int32Array;
  private readonly shift: number;
  private nodes = 1;
  private state = 0;
  private end = 0;

  /** `members` index `patterns`. The trie grows a level at a time, so every failure link can be set at once. */
  constructor(
    patterns: readonly Uint8Array[],
    private readonly members: readonly number[],
    memberBytes: number,
  ) {
    const table = (): Int32Array => new Int32Array(memberBytes + 1);
    this.parent = table();
    this.depth = table();
    this.fail = table();
    this.firstEnding = table();
    this.output = table();
    this.letter = new Uint8Array(memberBytes + 1);
    this.nextEnding = new Int32Array(members.length);
    this.shift = Math.clz32(memberBytes) - 1;
    this.slots = new Int32Array(2 ** (32 - this.shift));
    const reached = new Int32Array(members.length);
    for (let level = 0, growing = [...members.keys()]; growing.length > 0; level++) {
      for (const i of growing) {
        const pattern = patterns[members[i]];
        const node = this.grow(reached[i], pattern[level]);
        reached[i] = node;
        if (pattern.length > level + 1) continue;
        this.nextEnding[i] = this.firstEnding[node];
        this.firstEnding[node] = i + 1;
        this.output[node] = node;
      }
      growing = growing.filter((i) => patterns[members[i]].length > level + 1);
    }
  }

  /**
   * Reads on until no match that starts at or before `start` is open. Starts must rise, and from the first on
   * include every start of a match. No byte is read twice.
   */
  cover(text: Uint8Array, start: number, report: OnMatch): void {
    const { depth, output, fail, firstEnding, nextEnding, members } = this;
    let end = Math.max(this.end, start);
    let state = end === start ? 0 : this.state;
    while (end < text.length && end - depth[state] <= start) {
      state = this.step(state, text[end++]);
      for (let node = output[state]; node !== 0; node = output[fail[node]]) {
        for (let i = firstEnding[node]; i !== 0; i = nextEnding[i - 1])
          report(end - depth[node], members[i - 1]);
      }
    }
    this.end = end;
    this.state = state;
  }

  /** The slot that holds this edge's child, or else the empty one where it belongs. */
  private slotOf(node: number, byte: number): number {
    const { slots, parent, letter } = this;
    let slot = Math.imul(Math.imul(node, 0x85ebca6b) + byte, 0x9e3779b1) >>> this.shift;
    while (slots[slot] !== 0 && (parent[slots[slot]] !== node || letter[slots[slot]] !== byte))
      slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private step(from: number, byte: number): number {
    for (let node = from; ; node = this.fail[node]) {
      const child = this.slots[this.slotOf(node, byte)];
      if (child !== 0 || node === 0) return child;
    }
  }

  private grow(node: number, byte: number): number {
    const slot = this.slotOf(node, byte);
    if (this.slots[slot] !== 0) return this.slots[slot];
    const child = this.nodes++;
    this.fail[child] = node === 0 ? 0 : this.step(this.fail[node], byte);
    this.output[child] = this.output[this.fail[child]];
    this.parent[child] = node;
    this.letter[child] = byte;
    this.depth[child] = this.depth[node] + 1;
    this.slots[slot] = child;
    return child;
  }
}
