import { expect, test } from "vitest";
import { bytes, ethernet, hex, ipv4, ipv6, pcap, pcapng, read } from "./files.fixture.js";

const [a, b] = [ipv4("first"), ipv6("second")];
const text = (...packets) => bytes(...packets).toString("latin1");
const frames = [
  ethernet("0800", a, "padding"),
  ethernet("0806", "E looks like IPv4"),
  ethernet("86dd", b, "FCS!"),
];

test.each([
  { little: true },
  { little: false },
  { little: true, magic: 0xa1b23c4d },
  { little: false, magic: 0xa1b23c4d },
])("pcap %j gives its IP packets without padding", async (options) => {
  const found = await read(pcap(frames, options));
  expect(found).toMatchObject({ text: text(a, b), format: "pcap" });
  expect(found.notices[1]).toBe("Took 2 IP packets from sample; left out 1 other frame.");
});

test.each([
  ["two VLAN tags", 1, ethernet("88a8 0001 8100 0002 0800")],
  ["MPLS", 1, ethernet("8847 00001040 00002140")],
  ["PPPoE", 1, ethernet("8864 1100 0001 001b 0021")],
  ["loopback", 0, hex("02000000")],
  ["PPP", 9, hex("ff03 0021")],
  ["raw IP", 101, hex("")],
  ["Cisco HDLC", 104, hex("0f00 0800")],
  ["Linux cooked", 113, bytes(Buffer.alloc(14), hex("0800"))],
  ["Linux cooked 2", 276, bytes(hex("0800"), Buffer.alloc(18))],
])("%s", async (_, link, header) => {
  expect((await read(pcap([bytes(header, a)], { link }))).text).toBe(text(a));
});

test("a packet ends with the capture when it was snapped, or when offloading left its length at 0", async () => {
  const packets = [ipv4("snapped", 1500), ipv4("offloaded", 0), ipv6("offloaded", 0)];
  expect((await read(pcap(packets, { link: 101 }))).text).toBe(text(...packets));
});

test("captures joined by cat are all read", async () => {
  expect((await read(bytes(pcap(frames), pcap([a], { link: 101 })))).text).toBe(text(a, b, a));
});

test("pcapng: every packet block, several interfaces, and sections of both byte orders", async () => {
  const [le, be] = [pcapng(true), pcapng(false)];
  const file = bytes(
    ...[
      le.section,
      le.device(1),
      le.device(101),
      le.packet(1, b),
      le.block(5, "statistics"),
      le.packet(0, frames[0]),
    ],
    ...[be.section, be.device(101, 22), be.oldPacket(0, b), be.simplePacket(a.subarray(0, 22), a.length)],
  );
  expect(await read(file)).toMatchObject({ text: text(b, a, b, a.subarray(0, 22)), format: "pcapng" });
});

const ng = pcapng();
const ngFile = bytes(ng.section, ng.device(1), ng.packet(0, frames[0]), ng.packet(0, frames[2]));

test.each([
  ["pcap", pcap(frames), 16 + frames[2].length],
  ["pcapng", ngFile, ng.packet(0, frames[2]).length],
])("%s cut anywhere in its last packet gives the others and a warning", async (_, file, last) => {
  for (let cut = 1; cut < last; cut++) {
    const found = await read(file.subarray(0, -cut));
    expect(found.text).toBe(text(a));
    expect(found.notices.at(-1)).toContain("cut off in mid-packet");
  }
});

test.each([
  [pcap([frames[1]]), "holds no IP packets"],
  [pcap([a], { link: 127 }), "link type 127 is not supported"],
  [pcap(frames).subarray(0, 30), "cut off before its first"],
  [bytes(pcap([]), Buffer.alloc(16, 0xff)), "at byte 24, a packet claims 4294967295 bytes"],
  [bytes(ng.section, ng.packet(0, a)), "unknown interface"],
  [bytes(ngFile, Buffer.alloc(12)), "a block claims 0 bytes"],
  [bytes(ngFile.subarray(0, -4), "\0\0\0\0"), "two lengths differ"],
  [bytes("plain"), "neither pcap nor pcapng"],
])("refusal %#", async (file, message) => {
  await expect(read(file, "pcap")).rejects.toThrow(message);
});
