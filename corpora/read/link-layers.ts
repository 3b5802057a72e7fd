/** Finds the IP packet in a captured frame. Link types are numbered as in tcpdump.org's registry. */

const NONE = -1;
const IPV4_HEADER = 20;
const IPV6_HEADER = 40;

/** Where IP starts in the frame `start` … `end`, or NONE. */
type Link = (view: DataView, start: number, end: number) => number;

/** The payload is at `payloadAt`, and an EtherType at `typeAt` says what it is. */
function byEtherType(typeAt: number, payloadAt: number): Link {
  return (view: DataView, start: number, end: number): number => {
    let at = start + payloadAt;
    if (at > end) return NONE;
    let type = view.getUint16(start + typeAt);
    for (; (type === 0x8100 || type === 0x88a8 || type === 0x9100) && at + 4 <= end; at += 4) {
      type = view.getUint16(at + 2);
    }
    if (type === 0x8864) return ppp(view, at + 6, end);
    if (type !== 0x8847) return type === 0x0800 || type === 0x86dd ? at : NONE;
    // MPLS labels, up to the one marked as the last.
    for (; at + 4 <= end; at += 4) if (view.getUint8(at + 2) & 1) return at + 4;
    return NONE;
  };
}

function ppp(view: DataView, start: number, end: number): number {
  if (start + 4 > end) return NONE;
  const at = view.getUint16(start) === 0xff03 ? start + 2 : start;
  return view.getUint16(at) === 0x21 || view.getUint16(at) === 0x57 ? at + 2 : NONE;
}

function after(headerBytes: number): Link {
  return (_: DataView, start: number): number => start + headerBytes;
}

const LINKS: ReadonlyMap<number, Link> = new Map([
  [0, after(4)], // BSD loopback
  [1, byEtherType(12, 14)], // Ethernet
  [9, ppp],
  [12, after(0)], // raw IP, by its older numbers
  [14, after(0)],
  [50, ppp], // PPP in HDLC framing
  [101, after(0)], // raw IP
  [104, byEtherType(2, 4)], // Cisco HDLC
  [108, after(4)], // OpenBSD loopback
  [113, byEtherType(14, 16)], // Linux cooked
  [228, after(0)], // raw IPv4
  [229, after(0)], // raw IPv6
  [276, byEtherType(0, 20)], // Linux cooked, version 2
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
): [number, number] | undefined {
  const at = LINKS.get(linkType)?.(view, start, end) ?? NONE;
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
