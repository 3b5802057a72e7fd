/** Builds the files that the readers' tests read, and reads them from memory. */
import { crc32, deflateRawSync } from "node:zlib";
import { addPatternsOf } from "../patterns/pattern-file.js";
import { PatternList } from "../patterns/pattern-list.js";
import { textOf } from "../stream.js";

export const bytes = (...parts) =>
  Buffer.concat(
    parts.map((part) => (typeof part === "string" ? Buffer.from(part, "latin1") : Buffer.from(part))),
  );
export const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");
export const BOM = "\xef\xbb\xbf";
export const utf16le = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
export const utf16be = (text) => utf16le(text).swap16();

/** Reuses one buffer, as a real file does, so that a reader which keeps a chunk is caught. */
function inputOf(file, step) {
  const whole = bytes(file);
  async function* chunks() {
    const buffer = Buffer.alloc(Math.min(step, whole.length));
    for (let at = 0; at < whole.length; at += step)
      yield buffer.subarray(0, whole.copy(buffer, 0, at, at + step));
  }
  return { label: "sample", chunks: chunks(), closed: new AbortController().signal, close: async () => {} };
}

export async function read(file, format = "auto", step = 2 ** 20) {
  const notices = [];
  const records = [];
  const stream = await textOf(inputOf(file, step), {
    format,
    notice: (line) => notices.push(line),
    onRecord: (...record) => records.push(record),
  });
  const parts = [];
  for await (const chunk of stream.chunks) parts.push(Buffer.from(chunk));
  const text = Buffer.concat(parts).toString("latin1");
  return {
    text,
    format: stream.format,
    upperCased: stream.upperCased,
    kind: stream.kind,
    padBits: stream.padBits(),
    notices,
    records,
  };
}

export async function readPatterns(file, options = {}, step = 2 ** 20) {
  const notices = [];
  const notice = (line) => notices.push(line);
  const list = new PatternList({
    encoding: "text",
    text: { kind: "text", upperCased: false },
    notice,
    ...options,
  });
  await addPatternsOf(inputOf(file, step), list);
  const { patterns: found, ...rest } = list.finish();
  return {
    ...rest,
    found,
    patterns: found.map((pattern) => bytes(pattern.bytes).toString("latin1")),
    notices,
  };
}

function word(size, value, little = false) {
  const buffer = Buffer.alloc(size);
  buffer[little ? "writeUIntLE" : "writeUIntBE"](value, 0, size);
  return buffer;
}

export const ipv4 = (payload, stated = 20 + payload.length) =>
  bytes(hex("4500"), word(2, stated), hex("0001 0000 4011 0000 0a000001 0a000002"), payload);
export const ipv6 = (payload, stated = payload.length) =>
  bytes(hex("60000000"), word(2, stated), hex("1140"), Buffer.alloc(32, 7), payload);
export const ethernet = (type, ...payload) => bytes(Buffer.alloc(12, 0xaa), hex(type), ...payload);

export function pcap(frames, { little = true, magic = 0xa1b2c3d4, link = 1 } = {}) {
  const u32 = (...values) => values.map((value) => word(4, value, little));
  const header = bytes(...u32(magic), word(2, 2, little), word(2, 4, little), ...u32(0, 0, 65535, link));
  return bytes(header, ...frames.map((frame) => bytes(...u32(1e9, 0, frame.length, frame.length), frame)));
}

export function pcapng(little = true) {
  const u16 = (value) => word(2, value, little);
  const u32 = (...values) => bytes(...values.map((value) => word(4, value, little)));
  const block = (type, ...parts) => {
    const body = bytes(...parts);
    const length = 12 + Math.ceil(body.length / 4) * 4;
    return bytes(u32(type, length), body, Buffer.alloc(length - 12 - body.length), u32(length));
  };
  return {
    block,
    section: block(0x0a0d0d0a, u32(0x1a2b3c4d), u16(1), u16(0), Buffer.alloc(8, 0xff)),
    device: (link, snapLength = 0) => block(1, u16(link), u16(0), u32(snapLength)),
    packet: (id, frame) => block(6, u32(id, 0, 0, frame.length, frame.length), frame),
    oldPacket: (id, frame) => block(2, u16(id), u16(9), u32(0, 0, frame.length, frame.length), frame),
    simplePacket: (frame, original = frame.length) => block(3, u32(original), frame),
  };
}

/** A zip of these [name, content] entries. With `streamed`, sizes and CRCs follow the data. */
export function zip(entries, { method = 8, streamed = false } = {}) {
  const [u16, u32] = [2, 4].map(
    (size) =>
      (...values) =>
        bytes(...values.map((value) => word(size, value, true))),
  );
  const parts = entries.map(([name, content]) => {
    const data = method === 8 ? deflateRawSync(bytes(content)) : bytes(content);
    const facts = u32(crc32(bytes(content)), data.length, content.length);
    const header = bytes(
      u16(20, streamed ? 8 : 0, method, 0, 0),
      streamed ? u32(0, 0, 0) : facts,
      u16(name.length, 0),
    );
    return {
      entry: bytes("PK\x03\x04", header, name, data, streamed ? bytes("PK\x07\x08", facts) : ""),
      listed: bytes("PK\x01\x02", u16(20), header, u16(0, 0, 0), u32(0, 0), name),
    };
  });
  const [body, listing] = ["entry", "listed"].map((part) => bytes(...parts.map((each) => each[part])));
  return bytes(
    body,
    listing,
    "PK\x05\x06",
    u16(0, 0, parts.length, parts.length),
    u32(listing.length, body.length),
    u16(0),
  );
}
