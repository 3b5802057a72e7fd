/**
 * IPv4 packets one after another, as the capture reader gives them: interleaved TCP and UDP flows between
 * a small network and the world, with true lengths, sequence numbers and checksums. A TCP flow is a
 * handshake, a request, a reply of heavy-tailed length with an ACK for every two segments, and a close.
 */
import type { Dice } from "./dice.js";
import { type Content, Payloads } from "./payloads.js";

/** Of ten flows. DNS carries few bytes, so about half of the payload is TLS and an eighth is compressed. */
// biome-ignore format: a table
const CONTENTS: readonly Content[] = ["tls", "tls", "tls", "tls", "page", "page", "binary", "media", "dns", "dns"];
const OPEN_FLOWS = 24;
const MTU = 1500;
const IP_HEADER = 20;
/** With the timestamp option. */
const TCP_HEADER = 32;
const UDP_HEADER = 8;
const [TCP, UDP] = [6, 17];
const [FIN, SYN, PSH, ACK] = [1, 2, 8, 16];

interface Host {
  readonly address: number;
  readonly port: number;
  readonly ttl: number;
  readonly window: number;
  id: number;
  sequence: number;
  clock: number;
}

/** Each step leaves one packet in the writer's buffer, and yields its length. */
type Flow = Generator<number, void>;

class PacketWriter {
  readonly packet: Buffer = Buffer.alloc(MTU + 4);
  private readonly view: DataView = new DataView(this.packet.buffer, this.packet.byteOffset, MTU + 4);

  tcp(from: Host, to: Host, flags: number, payload: number): number {
    const { view } = this;
    view.setInt32(24, from.sequence);
    view.setInt32(28, flags & ACK ? to.sequence : 0);
    view.setUint16(32, (TCP_HEADER << 10) | flags);
    view.setUint16(34, from.window);
    view.setInt32(36, 0);
    view.setInt32(40, 0x0101080a);
    view.setInt32(44, ++from.clock);
    view.setInt32(48, flags & ACK ? to.clock : 0);
    from.sequence = (from.sequence + payload + (flags & (SYN | FIN) ? 1 : 0)) | 0;
    return this.ip(from, to, TCP, TCP_HEADER + payload, 36);
  }

  udp(from: Host, to: Host, payload: number): number {
    this.view.setInt32(24, (UDP_HEADER + payload) << 16);
    return this.ip(from, to, UDP, UDP_HEADER + payload, 26);
  }

  private ip(from: Host, to: Host, protocol: number, carried: number, checksumAt: number): number {
    const { view } = this;
    const length = IP_HEADER + carried;
    view.setInt32(0, 0x45000000 | length);
    view.setInt32(4, (from.id++ << 16) | 0x4000);
    view.setInt32(8, (from.ttl << 24) | (protocol << 16));
    view.setInt32(12, from.address);
    view.setInt32(16, to.address);
    view.setInt32(20, (from.port << 16) | to.port);
    view.setInt32(length, 0);
    view.setUint16(10, this.checksum(0, IP_HEADER, 0));
    view.setUint16(checksumAt, this.checksum(12, length, protocol + carried) || 0xffff);
    return length;
  }

  /** RFC 1071. It may read three bytes past `end`, which are zero. */
  private checksum(start: number, end: number, initial: number): number {
    let sum = initial;
    for (let at = start; at < end; at += 4) {
      const word = this.view.getInt32(at);
      sum += (word >>> 16) + (word & 0xffff);
    }
    while (sum > 0xffff) sum = (sum >>> 16) + (sum & 0xffff);
    return sum ^ 0xffff;
  }
}

function host(address: number, port: number, ttl: number, dice: Dice): Host {
  const window = dice.pick([502, 2048, 29200, 65535]);
  return {
    address,
    port,
    ttl,
    window,
    id: dice.below(65536),
    sequence: dice.word(),
    clock: dice.below(2 ** 30),
  };
}

function* flow(out: PacketWriter, payloads: Payloads, servers: readonly number[], dice: Dice): Flow {
  const content = dice.pick(CONTENTS);
  const port = content === "dns" ? 53 : content === "tls" ? 443 : 80;
  const client = host(0x0a000100 + dice.between(2, 200), dice.between(32768, 60999), 64, dice);
  const server = host(dice.pick(servers), port, dice.between(44, 58), dice);
  const { packet } = out;
  if (content === "dns") {
    yield out.udp(client, server, payloads.request(content, packet, IP_HEADER + UDP_HEADER));
    yield out.udp(server, client, payloads.reply(content, packet, IP_HEADER + UDP_HEADER, 0, true));
    return;
  }
  const at = IP_HEADER + TCP_HEADER;
  yield out.tcp(client, server, SYN, 0);
  yield out.tcp(server, client, SYN | ACK, 0);
  yield out.tcp(client, server, ACK, 0);
  yield out.tcp(client, server, PSH | ACK, payloads.request(content, packet, at));
  const segments = Math.floor(2000 / dice.between(4, 500)) - 3;
  for (let i = 1; i <= segments; i++) {
    const length = i < segments ? MTU - at : dice.between(40, MTU - at);
    const flags = i < segments ? ACK : PSH | ACK;
    yield out.tcp(server, client, flags, payloads.reply(content, packet, at, length, i === 1));
    if (i % 2 === 0) yield out.tcp(client, server, ACK, 0);
  }
  yield out.tcp(client, server, FIN | ACK, 0);
  yield out.tcp(server, client, FIN | ACK, 0);
  yield out.tcp(client, server, ACK, 0);
}

export function fillPackets(text: Uint8Array, dice: Dice): void {
  const out = new PacketWriter();
  const payloads = new Payloads(dice);
  const servers = Array.from({ length: 500 }, () => (dice.between(11, 126) << 24) | dice.below(1 << 24));
  const flows = Array.from({ length: OPEN_FLOWS }, () => flow(out, payloads, servers, dice));
  for (let at = 0; at < text.length; ) {
    const turn = dice.below(OPEN_FLOWS);
    const step = flows[turn].next();
    if (step.done) flows[turn] = flow(out, payloads, servers, dice);
    else at += out.packet.copy(text, at, 0, step.value);
  }
}
