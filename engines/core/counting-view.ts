/** A line of the processor's cache. Lines are counted from the text's first byte. */
const LINE_BITS = 6;
export const LINE_BYTES = 2 ** LINE_BITS;

/**
 * A read-only view that tallies what an engine reads. Once an isolate has seen one, its engines'
 * reads are polymorphic and slow, so counting and timing never share an isolate.
 */
export class CountingView extends DataView<ArrayBufferLike> {
  /** Bytes read: the inspections. */
  bytesRead = 0;
  /** The 16-bit reads among them, which is how SBI and ConPair take their samples. */
  pairReads = 0;
  /** True once the engine has asked for the memory behind the view, where reads go uncounted. */
  bypassed = false;

  readonly #bytes: Uint8Array;
  /** A byte for each line rather than a bit, so that a read costs only a store. */
  readonly #isLineRead: Uint8Array;

  constructor(bytes: Uint8Array) {
    super(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#bytes = bytes;
    this.#isLineRead = new Uint8Array(Math.ceil(bytes.length / LINE_BYTES));
  }

  /** The lines of which any byte was read, each counted once. */
  get linesRead(): number {
    const isLineRead = this.#isLineRead;
    let lines = 0;
    for (let line = 0; line < isLineRead.length; line++) lines += isLineRead[line];
    return lines;
  }

  override get buffer(): ArrayBufferLike {
    this.bypassed = true;
    return Reflect.get(DataView.prototype, "buffer", this);
  }

  /** Called for each read. */
  note(at: number, width: number): void {
    this.bytesRead += width;
    this.#isLineRead[at >> LINE_BITS] = 1;
    if (width > 1) this.#isLineRead[(at + width - 1) >> LINE_BITS] = 1;
  }

  override getUint8(at: number): number {
    this.note(at, 1);
    // V8 does not inline the inherited getter, which is left to throw for a place outside the text.
    return this.#bytes[at] ?? super.getUint8(at);
  }

  override getUint16(at: number, littleEndian?: boolean): number {
    this.note(at, 2);
    this.pairReads += 1;
    return super.getUint16(at, littleEndian);
  }

  override getInt32(at: number, littleEndian?: boolean): number {
    this.note(at, 4);
    return super.getInt32(at, littleEndian);
  }

  override getUint32(at: number, littleEndian?: boolean): number {
    this.note(at, 4);
    return super.getUint32(at, littleEndian);
  }
}

export const WROTE_TO_TEXT = "wrote to the text, which is read-only";

// The rarer getters are counted too, and every setter refuses, whichever of them this runtime has.
for (const name of Object.getOwnPropertyNames(DataView.prototype)) {
  const [, verb, bits] = /^(get|set)\D+(\d+)$/.exec(name) ?? [];
  if (verb === undefined || Object.hasOwn(CountingView.prototype, name)) continue;
  const inherited: (at: number, littleEndian?: boolean) => unknown = Reflect.get(DataView.prototype, name);
  const width = Number(bits) / 8;
  Object.defineProperty(CountingView.prototype, name, {
    value(this: CountingView, at: number, littleEndian?: boolean): unknown {
      if (verb === "set") throw new Error(WROTE_TO_TEXT);
      this.note(at, width);
      return inherited.call(this, at, littleEndian);
    },
  });
}
