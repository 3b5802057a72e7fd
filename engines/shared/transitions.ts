/**
 * The edges of a trie or an oracle. State 0 is the root; no edge enters it, so 0 also means "no edge".
 * All edges into a state carry the same byte, its label.
 *
 * States are numbered breadth first, and a scan spends nearly all its time in the first few levels. Those
 * get a full table. A deeper state keeps its first edge in an array and any others in a hash table, so
 * that millions of states over 256 letters still fit in memory.
 */

/** 32 MB of table. */
const DENSE_ENTRIES = 2 ** 23;

export class Transitions {
  /** States below this number are in `dense`. */
  readonly denseStates: number;
  /** Where each byte's column of `dense` starts. Bytes that label no edge share one empty column. */
  readonly column = new Int32Array(256);
  /** The target of (state, byte) is at `column[byte] + state`, which takes no multiplication. */
  readonly dense: Int32Array;
  /** For each deeper state, its first edge's target, negated when it has more edges. */
  private readonly first: Int32Array;
  /** Pairs of (source, target), by open addressing. */
  private others = new Int32Array(8);
  private otherCount = 0;

  constructor(
    private readonly label: Uint8Array,
    denseEntries: number = DENSE_ENTRIES,
  ) {
    const used = new Uint8Array(256);
    for (let state = 1; state < label.length; state++) used[label[state]] = 1;
    const columns = used.reduce((sum, flag) => sum + flag, 1);
    this.denseStates = Math.max(1, Math.min(label.length, Math.floor(denseEntries / columns)));
    for (let byte = 0, next = 1; byte < 256; byte++)
      if (used[byte] === 1) this.column[byte] = this.denseStates * next++;
    this.dense = new Int32Array(columns * this.denseStates);
    this.first = new Int32Array(label.length - this.denseStates);
  }

  get tableBytes(): number {
    const sparse = this.first.length > 0 ? this.first.byteLength + this.label.byteLength : 0;
    return this.column.byteLength + this.dense.byteLength + sparse + this.others.byteLength;
  }

  /** The state that `byte` leads to, or 0. */
  next(state: number, byte: number): number {
    return state < this.denseStates
      ? this.dense[(this.column[byte] + state) | 0]
      : this.nextDeep(state, byte);
  }

  /** Adds an edge, labelled as its target is, which `state` does not have yet. */
  add(state: number, target: number): void {
    const deep = state - this.denseStates;
    if (deep < 0) this.dense[this.column[this.label[target]] + state] = target;
    else if (this.first[deep] === 0) this.first[deep] = target;
    else {
      this.first[deep] = -Math.abs(this.first[deep]);
      if (++this.otherCount * 4 > this.others.length) this.growOthers();
      this.insertOther(state, target);
    }
  }

  private nextDeep(state: number, byte: number): number {
    const first = this.first[state - this.denseStates];
    if (first >= 0) return this.label[first] === byte ? first : 0;
    if (this.label[-first] === byte) return -first;
    const { others } = this;
    for (let at = this.home(state, byte); others[at] !== 0; at = (at + 2) & (others.length - 1))
      if (others[at] === state && this.label[others[at + 1]] === byte) return others[at + 1];
    return 0;
  }

  private home(state: number, byte: number): number {
    return (Math.imul((state << 8) | byte, 0x9e3779b1) >>> (Math.clz32(this.others.length) + 1)) & ~1;
  }

  private insertOther(state: number, target: number): void {
    let at = this.home(state, this.label[target]);
    while (this.others[at] !== 0) at = (at + 2) & (this.others.length - 1);
    this.others[at] = state;
    this.others[at + 1] = target;
  }

  private growOthers(): void {
    const old = this.others;
    this.others = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) if (old[at] !== 0) this.insertOther(old[at], old[at + 1]);
  }
}
