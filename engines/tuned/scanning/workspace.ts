/**
 * A WebAssembly memory with the kernels instantiated over it. Matchers own no such memory. They keep their
 * tables in an ordinary array and borrow a workspace for each scan, where the tables stay until their room
 * is needed. Threads that take turns on one text put their tables one after another.
 */
import { messageOf, UnsupportedError } from "../../core/errors.js";
import { memoryOf, PAGE_BYTES, SCRATCH_BYTES } from "../../core/text-memory.js";
import { FOR_PLAIN_MEMORY, FOR_SHARED_MEMORY } from "../kernels.generated.js";
import { CASE_BIT, EVICTIONS, OCCUPIED, OVERRUN, SEEN_BITS, TABLES } from "../layout.js";
import type { Kernels } from "./kernel-types.js";

/** A private workspace drops old tables rather than grow past this, or past four times what is asked for. */
const PRIVATE_BYTES = 48 * 2 ** 20;
const OVERSIZED_BYTES = 160 * 2 ** 20;
/** Scans nested deeper than this make their workspaces anew. */
const MOST_IDLE = 4;

const modules = new Map<string, WebAssembly.Module>();

/** WebAssembly may be missing, lack SIMD, be forbidden by a page's policy, or find no address space. */
function needingWasm<T>(make: () => T): T {
  try {
    return make();
  } catch (error) {
    throw new UnsupportedError(
      `the tuned engines need WebAssembly with SIMD, which fails here (${messageOf(error)})`,
    );
  }
}

/** A module whose one function returns a vector of zeros. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];
let isChecked = false;

/** Throws where the kernels could not run, at far less cost than loading them. */
export function checkKernels(): void {
  if (isChecked) return;
  needingWasm(() => [
    new WebAssembly.Module(new Uint8Array(SIMD_PROBE)),
    new WebAssembly.Memory({ initial: 0 }),
  ]);
  isChecked = true;
}

/** Node's decoder saves a fresh process two milliseconds. */
function decode(base64: string): Uint8Array<ArrayBuffer> {
  if (typeof Buffer !== "undefined") return Buffer.from(base64, "base64");
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}

function instantiate(base64: string, memory: WebAssembly.Memory): Kernels {
  let module = modules.get(base64);
  if (module === undefined) {
    module = new WebAssembly.Module(decode(base64));
    modules.set(base64, module);
  }
  return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
}

export function alignUp(size: number): number {
  return Math.ceil(size / 64) * 64;
}

export class Workspace {
  readonly kernels: Kernels;
  bytes: Uint8Array;
  words: Int32Array;
  /** True while a scan has it, which a scan from within `onMatch` must respect. */
  busy = false;
  private resident = new WeakMap<Uint8Array, number>();
  /** `resident` holds while the memory has had this many evictions. */
  private evictions = 0;

  /** With `holdsText`, the memory is one from `allocateText`, and only its scratch area may be written. */
  constructor(
    private readonly memory: WebAssembly.Memory,
    readonly holdsText: boolean,
  ) {
    this.kernels = needingWasm(() => instantiate(holdsText ? FOR_SHARED_MEMORY : FOR_PLAIN_MEMORY, memory));
    this.bytes = new Uint8Array(memory.buffer, 0, holdsText ? SCRATCH_BYTES : undefined);
    this.words = new Int32Array(memory.buffer, 0, this.bytes.length / 4);
  }

  /** The address of a copy of `tables`, and in a private memory `spare` bytes at `free` afterwards. */
  load(tables: Uint8Array, spare: number = 0): number {
    let address = this.words[EVICTIONS / 4] === this.evictions ? this.resident.get(tables) : undefined;
    if (address === undefined) {
      address = this.reserve(alignUp(tables.length) + spare);
      this.bytes.set(tables, address);
      this.words[OCCUPIED / 4] += alignUp(tables.length);
      if (this.words[EVICTIONS / 4] !== this.evictions) this.resident = new WeakMap();
      this.evictions = this.words[EVICTIONS / 4];
      this.resident.set(tables, address);
    }
    this.growTo(this.free + spare);
    return address;
  }

  /** Where the room that no tables occupy begins. */
  get free(): number {
    return TABLES + this.words[OCCUPIED / 4];
  }

  /** Holds for all that the kernels build or scan, until it is next set. */
  setCase(isIgnored: boolean): void {
    const seen = isIgnored ? ~(CASE_BIT * 0x01010101) : -1;
    this.words[SEEN_BITS / 4] = seen;
    this.words[SEEN_BITS / 4 + 1] = seen;
  }

  /** The address of `size` bytes, which `growTo` can add to. They are the caller's until the next `load`. */
  reserve(size: number): number {
    if (
      this.free + size >
      (this.holdsText ? SCRATCH_BYTES : Math.max(PRIVATE_BYTES, Math.min(4 * size, OVERSIZED_BYTES)))
    )
      this.evict();
    this.growTo(this.free + size);
    return this.free;
  }

  private evict(): void {
    this.words[EVICTIONS / 4]++;
    this.words[OCCUPIED / 4] = 0;
  }

  growTo(size: number): void {
    if (size <= this.bytes.length) return;
    this.memory.grow(Math.ceil((size - this.bytes.length) / PAGE_BYTES));
    this.bytes = new Uint8Array(this.memory.buffer);
    this.words = new Int32Array(this.memory.buffer);
  }
}

const beside = new WeakMap<WebAssembly.Memory, Workspace>();
const idle: Workspace[] = [];
/** A workspace that grew very large lives only as long as the tables that needed it. */
const oversized = new WeakMap<Uint8Array, Workspace>();

/** The scratch area beside a text from `allocateText`, if it is not in use and the tables fit. */
export function borrowBeside(text: ArrayBufferView, tables: Uint8Array): Workspace | undefined {
  const { buffer, byteOffset } = text;
  const memory = memoryOf(buffer);
  if (memory === undefined || TABLES + alignUp(tables.length) > SCRATCH_BYTES) return undefined;
  // A view that the caller made of the rest of the buffer may be too near the tables or the end.
  if (byteOffset < SCRATCH_BYTES || byteOffset + text.byteLength + OVERRUN > buffer.byteLength)
    return undefined;
  let workspace = beside.get(memory);
  if (workspace === undefined) {
    workspace = new Workspace(memory, true);
    beside.set(memory, workspace);
  }
  if (workspace.busy) return undefined;
  workspace.busy = true;
  return workspace;
}

export function borrowPrivate(tables?: Uint8Array): Workspace {
  const own = tables && oversized.get(tables);
  const workspace =
    (own?.busy === false ? own : idle.pop()) ??
    new Workspace(
      needingWasm(() => new WebAssembly.Memory({ initial: Math.ceil(TABLES / PAGE_BYTES) })),
      false,
    );
  workspace.busy = true;
  return workspace;
}

export function giveBack(workspace: Workspace, tables?: Uint8Array): void {
  workspace.busy = false;
  if (workspace.holdsText) return;
  if (workspace.bytes.length > OVERSIZED_BYTES) {
    if (tables !== undefined) oversized.set(tables, workspace);
  } else if (idle.length < MOST_IDLE) idle.push(workspace);
}
