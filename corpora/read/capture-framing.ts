/** How pcap and pcapng files divide into records, after the IETF drafts of both formats. */
import { hasMagic } from "./decoder.js";

/** Far above any snapshot length, and low enough that a damaged length cannot exhaust memory. */
const MAX_RECORD_BYTES = 1 << 26;

export interface CaptureEvents {
  frame(view: DataView, start: number, end: number, linkType: number, little: boolean): void;
  damaged(fault: string): never;
}

export interface Framing {
  readonly name: string;
  /** Takes the record at `at` and returns its length, or returns 0 if it is not all in `view` yet. */
  take(view: DataView, at: number, events: CaptureEvents): number;
}

const PCAP_HEADER = 24;
/** By magic number: microsecond stamps, nanosecond stamps, and Kuznetzov's longer record header. */
const PCAP_RECORD_HEADERS: ReadonlyMap<number, number> = new Map([
  [0xa1b2c3d4, 16],
  [0xa1b23c4d, 16],
  [0xa1b2cd34, 24],
]);

function pcap(little: boolean, recordHeader: number): Framing {
  let linkType: number | undefined;
  return {
    name: "pcap",
    take(view: DataView, at: number, events: CaptureEvents): number {
      const left = view.byteLength - at;
      if (linkType === undefined) {
        if (left < PCAP_HEADER) return 0;
        linkType = view.getUint32(at + 20, little) & 0xffff;
        return PCAP_HEADER;
      }
      if (left < recordHeader) return 0;
      const captured = view.getUint32(at + 8, little);
      if (captured > MAX_RECORD_BYTES) events.damaged(`a packet claims ${captured} bytes`);
      // Where a timestamp belongs, captures joined by `cat` have a magic number and version 2.4.
      if (PCAP_RECORD_HEADERS.has(view.getUint32(at, little)) && view.getUint16(at + 4, little) === 2) {
        if (left < PCAP_HEADER) return 0;
        linkType = undefined;
        return this.take(view, at, events);
      }
      if (left < recordHeader + captured) return 0;
      events.frame(view, at + recordHeader, at + recordHeader + captured, linkType, little);
      return recordHeader + captured;
    },
  };
}

const [INTERFACE, OLD_PACKET, SIMPLE_PACKET, ENHANCED_PACKET, SECTION] = [1, 2, 3, 6, 0x0a0d0d0a];
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const SHORTEST_BLOCK = 12;
const SHORTEST_BY_TYPE: Readonly<Record<number, number>> = {
  [INTERFACE]: 20,
  [OLD_PACKET]: 32,
  [SIMPLE_PACKET]: 16,
  [ENHANCED_PACKET]: 32,
};

function pcapng(): Framing {
  let little = true;
  let interfaces: { linkType: number; snapLength: number }[] = [];
  function takePacket(view: DataView, at: number, type: number, length: number, events: CaptureEvents): void {
    const simple = type === SIMPLE_PACKET;
    const id = simple
      ? 0
      : type === OLD_PACKET
        ? view.getUint16(at + 8, little)
        : view.getUint32(at + 8, little);
    const { linkType, snapLength } = interfaces[id] ?? events.damaged("a packet names an unknown interface");
    const start = at + (simple ? 12 : 28);
    const room = at + length - 4 - start;
    const captured = simple
      ? Math.min(view.getUint32(at + 8, little), snapLength || room, room)
      : view.getUint32(at + 20, little);
    if (captured > room) events.damaged("a packet is longer than its block");
    events.frame(view, start, start + captured, linkType, little);
  }
  return {
    name: "pcapng",
    take(view: DataView, at: number, events: CaptureEvents): number {
      if (view.byteLength - at < SHORTEST_BLOCK) return 0;
      const type = view.getUint32(at, little);
      if (type === SECTION) {
        little = view.getUint32(at + 8, true) === BYTE_ORDER_MAGIC;
        interfaces = [];
      }
      const length = view.getUint32(at + 4, little);
      if (
        length < (SHORTEST_BY_TYPE[type] ?? SHORTEST_BLOCK) ||
        length % 4 !== 0 ||
        length > MAX_RECORD_BYTES
      ) {
        events.damaged(`a block claims ${length} bytes`);
      }
      if (view.byteLength - at < length) return 0;
      if (view.getUint32(at + length - 4, little) !== length) events.damaged("a block's two lengths differ");
      if (type === INTERFACE) {
        interfaces.push({
          linkType: view.getUint16(at + 8, little),
          snapLength: view.getUint32(at + 12, little),
        });
      } else if (type in SHORTEST_BY_TYPE) takePacket(view, at, type, length, events);
      return length;
    },
  };
}

/** Undefined where `head` does not start a capture. */
export function framingOf(head: Buffer): Framing | undefined {
  if (hasMagic(head, "\n\r\r\n") && (hasMagic(head, "\x1a+<M", 8) || hasMagic(head, "M<+\x1a", 8)))
    return pcapng();
  for (const little of head.length < 6 ? [] : [true, false]) {
    const recordHeader = PCAP_RECORD_HEADERS.get(little ? head.readUInt32LE() : head.readUInt32BE());
    if (recordHeader !== undefined && head[little ? 4 : 5] === 2) return pcap(little, recordHeader);
  }
  return undefined;
}
