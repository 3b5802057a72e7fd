import { expect, test } from "vitest";
import { bytes, ethernet, hex, ipv4, pcap, read } from "./files.fixture.js";

const packet = ipv4("needle");
const MAC = "aaaaaaaaaaaa bbbbbbbbbbbb";
const SNAP = "aaaa03 000000 0800";

test.each([
  ["802.3 with SNAP", 1, `${MAC} 0022 ${SNAP}`],
  ["a VLAN with SNAP", 1, `${MAC} 8100 0001 0022 aaaa03 0000f8 0800`],
  ["LLC's own SAP for IP", 1, `${MAC} 001d 060603`],
  ["jumbo LLC", 1, `${MAC} 8870 ${SNAP}`],
  ["cooked LLC", 113, `0000 0001 0006 aaaaaaaaaaaa0000 0004 ${SNAP}`],
  ["FDDI", 10, `50 ${MAC} ${SNAP}`],
  ["ATM", 100, SNAP],
  ["bridged ATM", 100, `aaaa03 0080c2 0007 0000 ${MAC} 0800`],
  ["PPP over ATM", 100, "fefe03cf 0021"],
  ["classical IP over ATM", 106, SNAP],
  ["the same without LLC", 106, ""],
  ["PPP with a short protocol", 9, "21"],
  ["framed PPP with a short protocol", 50, "ff03 21"],
  ["Cisco's framing", 50, "0f00 0800"],
  ["PPPoE alone", 51, "1100 0001 001c 0021"],
  ["pppd", 166, "0103 0021"],
  ["PPP with a direction", 204, "01 ff03 0021"],
  ["Cisco HDLC with a direction", 205, "00 0f00 0800"],
  ["MPLS in PPP", 9, "ff03 0281 00010040 00020140"],
  ["multicast MPLS", 1, `${MAC} 8848 00010140`],
  ["MPLS alone", 219, "00010140"],
  ["Ethernet in MPLS", 1, `${MAC} 8847 00010140 00000000 ${MAC} 0800`],
  ["NFLOG", 239, "02000000 0500 0a00 00000000 1e00 0900"],
])("the packet is found in %s", async (_, link, header) => {
  expect((await read(pcap([bytes(hex(header), packet, "\0\0")], { link }))).text).toBe(
    packet.toString("latin1"),
  );
});

test("NFLOG's fields are in the capture's byte order", async () => {
  const frame = bytes(hex("02000000 0008 0001 08000000 001e 0009"), packet);
  expect((await read(pcap([frame], { link: 239, little: false }))).text).toBe(packet.toString("latin1"));
});

test("packets keep the numbers of their frames, and endless tags are no packet", async () => {
  const endless = ethernet("8100 0001".repeat(100_000));
  const { records } = await read(pcap([ethernet("0800", packet), endless, ethernet("0800", packet)]));
  expect(records).toEqual([
    [0, 1],
    [packet.length, 3],
  ]);
});
