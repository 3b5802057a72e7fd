/** What the flows of the `packets` stand-in carry. */
import type { Dice, Fill } from "./dice.js";
import { fillEnglish } from "./english.js";
import { fillEncrypted } from "./independent.js";

const POOL_BYTES = 1 << 18;

/** An endless supply of one generator's bytes. No byte is handed out twice. */
class Supply {
  private readonly pool: Buffer = Buffer.alloc(POOL_BYTES);
  private at: number = POOL_BYTES;

  constructor(
    private readonly fill: Fill,
    private readonly dice: Dice,
  ) {}

  take(length: number): Buffer {
    if (this.at + length > POOL_BYTES) {
      this.fill(this.pool, this.dice);
      this.at = 0;
    }
    this.at += length;
    return this.pool.subarray(this.at - length, this.at);
  }
}

/** Little-endian fields as in executables and databases: zeros, small numbers, nearby addresses, noise. */
function fillBinary(text: Uint8Array, dice: Dice): void {
  const view = new DataView(text.buffer, text.byteOffset, text.length);
  const masks = Int32Array.of(0, 0, 0x0f, 0xff, 0xffff, 0xfffc, -1, -1);
  const base = dice.word() & 0x7fff0000;
  for (let at = 0; at + 4 <= text.length; at += 4) {
    const kind = dice.word() & 7;
    view.setInt32(at, (dice.word() & masks[kind]) | (kind === 5 ? base : 0), true);
  }
}

const TAGS = [
  "</p>\n<p>",
  '<a href="/',
  '">',
  "</a> ",
  '</div>\n<div class="',
  "</li>\n  <li>",
  "<br>\n",
].map((tag) => Buffer.from(tag));

function fillMarkup(text: Uint8Array, dice: Dice): void {
  fillEnglish(text, dice);
  for (let at = 0; at + 32 < text.length; at += dice.between(24, 160)) text.set(dice.pick(TAGS), at);
}

export type Content = "tls" | "page" | "binary" | "media" | "dns";

export class Payloads {
  private readonly supplies: Readonly<Record<"noise" | "page" | "binary", Supply>>;
  private readonly names: readonly string[];

  constructor(private readonly dice: Dice) {
    this.supplies = {
      noise: new Supply(fillEncrypted, dice),
      page: new Supply(fillMarkup, dice),
      binary: new Supply(fillBinary, dice),
    };
    const prose = Buffer.alloc(20_000);
    fillEnglish(prose, dice);
    this.names = prose.toString("latin1").match(/\b[a-z]{4,}\b/g) as string[];
  }

  /** Writes a client's request at `at`, and returns its length. */
  request(content: Content, packet: Buffer, at: number): number {
    const { dice, names } = this;
    if (content === "tls") return this.reply(content, packet, at, dice.between(60, 600), true);
    if (content === "dns") return this.dns(packet, at, false);
    const request =
      `GET /${dice.pick(names)}/${dice.pick(names)} HTTP/1.1\r\nHost: ${dice.pick(names)}.example.com\r\n` +
      "User-Agent: Mozilla/5.0 (X11; Linux x86_64)\r\nAccept: */*\r\nAccept-Language: en-US,en;q=0.5\r\n" +
      `Cookie: id=${this.supplies.noise.take(16).toString("hex")}\r\nConnection: keep-alive\r\n\r\n`;
    return packet.write(request, at, "latin1");
  }

  /** Writes about `length` bytes of a server's reply at `at`, and returns how many. */
  reply(content: Content, packet: Buffer, at: number, length: number, first: boolean): number {
    if (content === "dns") return this.dns(packet, at, true);
    const supply = content === "page" || content === "binary" ? content : "noise";
    packet.set(this.supplies[supply].take(length), at);
    if (!first) return length;
    if (content === "tls") {
      packet.writeUIntBE(0x170303, at, 3);
      packet.writeUInt16BE(length - 5, at + 3);
      return length;
    }
    const type = {
      page: "text/html; charset=utf-8",
      binary: "application/octet-stream",
      media: "image/jpeg",
    };
    const header = `HTTP/1.1 200 OK\r\nContent-Type: ${type[content]}\r\nCache-Control: max-age=3600\r\n\r\n`;
    return Math.max(length, packet.write(header, at, "latin1"));
  }

  private dns(packet: Buffer, at: number, answered: boolean): number {
    const name = this.dice.pick(this.names);
    const counts = answered ? "\x81\x80\0\x01\0\x01\0\0\0\0" : "\x01\0\0\x01\0\0\0\0\0\0";
    const question = `${String.fromCharCode(name.length)}${name}\x07example\x03com\0\0\x01\0\x01`;
    const answer = answered ? "\xc0\x0c\0\x01\0\x01\0\0\x0e\x10\0\x04" : "";
    packet.writeUInt16BE(this.dice.below(65536), at);
    const length = 2 + packet.write(counts + question + answer, at + 2, "latin1");
    return answered ? packet.writeInt32BE(this.dice.word(), at + length) - at : length;
  }
}
