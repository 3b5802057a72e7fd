/** Finds the IP packet in a captured frame. Link types are numbered as in tcpdump.org's registry. */

const NONE = -1;
const IPV4_HEADER = 20;
const IPV6_HEADER = 40;

/** Headers may nest, and a damaged frame could nest them without end. */
const MOST_FIELDS = 200;

/** A frame's headers, each of which leads to the next. Every method returns where IP starts, or NONE. */
class Frame {
  private fields = 0;

  constructor(
    private readonly view: DataView,
    private readonly end: number,
  ) {}

  ethernet(at: number): number {
    return this.typeOrLength(at + 12);
  }

  /** The payload is at `at`, and an EtherType at `typeAt` says what it is. */
  byEtherType(typeAt: number, at: number): number {
    const type = this.has(at, 0) ? this.view.getUint16(typeAt) : NONE;
    if (type === 0x0800 || type === 0x86dd) return at;
    if (type === 0x8100 || type === 0x88a8 || type === 0x9100) return this.typeOrLength(at + 2);
    if (type === 0x8847 || type === 0x8848) return this.mpls(at);
    if (type === 0x8864) return this.pppoe(at);
    // LLC in a jumbo frame, whose length would pass for a type.
    return type === 0x8870 ? this.llc(at) : NONE;
  }

  cooked(typeAt: number, at: number): number {
    return this.has(at, 0) && this.view.getUint16(typeAt) === 4 ? this.llc(at) : this.byEtherType(typeAt, at);
  }

  /** IEEE 802.2, with SNAP as in RFC 1042 and 2684, or PPP as in RFC 2364. */
  llc(at: number): number {
    if (!this.has(at, 4)) return NONE;
    const header = this.view.getUint32(at);
    if (header >>> 8 === 0x060603) return at + 3;
    if (header === 0xfefe03cf) return this.ppp(at + 4);
    if (header !== 0xaaaa0300 || !this.has(at, 8)) return NONE;
    const owner = this.view.getUint16(at + 4);
    if (owner === 0 || owner === 0xf8) return this.byEtherType(at + 6, at + 8);
    const isBridged = owner === 0x80c2 && [1, 7].includes(this.view.getUint16(at + 6));
    return isBridged ? this.ethernet(at + 10) : NONE;
  }

  /** RFC 1661: the address and control bytes may be left out, and the protocol may be cut to its odd byte. */
  ppp(start: number): number {
    if (!this.has(start, 2)) return NONE;
    const at = this.view.getUint16(start) === 0xff03 ? start + 2 : start;
    if (!this.has(at, 2)) return NONE;
    const width = this.view.getUint8(at) & 1 ? 1 : 2;
    const protocol = width === 1 ? this.view.getUint8(at) : this.view.getUint16(at);
    if (protocol === 0x281 || protocol === 0x283) return this.mpls(at + width);
    return protocol === 0x21 || protocol === 0x57 ? at + width : NONE;
  }

  /** PPP, or Cisco's framing, which its first byte gives away. */
  hdlc(at: number): number {
    const isCisco = this.has(at, 1) && (this.view.getUint8(at) & 0x7f) === 0x0f;
    return isCisco ? this.byEtherType(at + 2, at + 4) : this.ppp(at);
  }

  pppoe(at: number): number {
    return this.ppp(at + 6);
  }

  /** Labels up to the one marked as the last. A control word of zero then opens an Ethernet frame (RFC 4448). */
  mpls(start: number): number {
    let at = start;
    while (this.has(at, 5) && !(this.view.getUint8(at + 2) & 1)) at += 4;
    if (!this.has(at, 5)) return NONE;
    return this.view.getUint8(at + 4) >> 4 === 0 ? this.ethernet(at + 8) : at + 4;
  }

  /** Fields of length and type, in the capture's byte order and padded to four bytes. Type 9 is the packet. */
  nflog(start: number, little: boolean): number {
    for (let at = start + 4; this.has(at, 4); ) {
      if (this.view.getUint16(at + 2, little) === 9) return at + 4;
      at += Math.max(4, (this.view.getUint16(at, little) + 3) & ~3);
    }
    return NONE;
  }

  /** In IEEE 802.3, a value of up to 1,500 is a length, and LLC follows. */
  private typeOrLength(at: number): number {
    if (!this.has(at, 2)) return NONE;
    return this.view.getUint16(at) <= 1500 ? this.llc(at + 2) : this.byEtherType(at, at + 2);
  }

  private has(at: number, bytes: number): boolean {
    return at + bytes <= this.end && this.fields++ < MOST_FIELDS;
  }
}

type Link = (frame: Frame, start: number, little: boolean) => number;

function after(headerBytes: number): Link {
  return (_, start) => start + headerBytes;
}

const LINKS: ReadonlyMap<number, Link> = new Map<number, Link>([
  [0, after(4)], // BSD loopback
  [1, (frame, at) => frame.ethernet(at)],
  [9, (frame, at) => frame.ppp(at)],
  [10, (frame, at) => frame.llc(at + 13)], // FDDI
  [12, after(0)], // raw IP, by its older numbers
  [14, after(0)],
  [50, (frame, at) => frame.hdlc(at)],
  [51, (frame, at) => frame.pppoe(at)],
  [100, (frame, at) => frame.llc(at)], // ATM
  [101, after(0)], // raw IP
  [104, (frame, at) => frame.byEtherType(at + 2, at + 4)], // Cisco HDLC
  [106, (frame, at) => Math.max(frame.llc(at), at)], // Linux's IP over ATM, with or without LLC
  [108, after(4)], // OpenBSD loopback
  [113, (frame, at) => frame.cooked(at + 14, at + 16)], // Linux cooked
  [166, (frame, at) => frame.ppp(at + 2)], // pppd, with a direction in place of the address
  [204, (frame, at) => frame.ppp(at + 1)], // after a direction
  [205, (frame, at) => frame.byEtherType(at + 3, at + 5)], // Cisco HDLC after a direction
  [219, (frame, at) => frame.mpls(at)],
  [228, after(0)], // raw IPv4
  [229, after(0)], // raw IPv6
  [239, (frame, at, little) => frame.nflog(at, little)],
  [276, (frame, at) => frame.cooked(at, at + 20)], // Linux cooked, version 2
]);

export function isKnownLink(linkType: number): boolean {
  return LINKS.has(linkType);
}

/** The bounds of the frame's IP packet, cut to the length in its header or to what was captured. */
export function ipPacketIn(
  view: DataView,
  start: number,
  end: number,
  linkType: number,
  little: boolean,
): [number, number] | undefined {
  const at = LINKS.get(linkType)?.(new Frame(view, end), start, little) ?? NONE;
  if (at === NONE || at >= end) return undefined;
  const version = view.getUint8(at) >> 4;
  if (version !== 4 && version !== 6) return undefined;
  if (at + 6 > end) return [at, end];
  const stated = version === 4 ? view.getUint16(at + 2) : IPV6_HEADER + view.getUint16(at + 4);
  // Segmentation offload and jumbograms leave the length at 0. In IPv6, next header 59 means truly empty.
  const unstated =
    version === 4
      ? stated < IPV4_HEADER
      : stated === IPV6_HEADER && at + 6 < end && view.getUint8(at + 6) !== 59;
  return [at, unstated ? end : Math.min(end, at + stated)];
}
