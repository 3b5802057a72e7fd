import { expect, test } from "vitest";
import { CountingView } from "./counting-view.js";

const view = () => new CountingView(Uint8Array.of(9, 1, 2, 3, 4, 5, 6, 7, 8, 9).subarray(1, 9));

test("every getter counts its width and returns what a DataView does", () => {
  const counting = view();
  expect([
    counting.getUint8(0),
    counting.getUint16(0, true),
    counting.getInt32(0),
    counting.getInt8(7),
  ]).toEqual([1, 0x0201, 0x01020304, 8]);
  expect(counting.getBigUint64(0)).toBe(0x0102030405060708n);
  expect(counting).toMatchObject({ bytesRead: 16, pairReads: 1, bypassed: false });
});

test("it refuses writes and reads out of bounds, and notices a bypass", () => {
  const counting = view();
  expect(() => counting.setUint8(0, 0)).toThrow("wrote to the text");
  expect(() => counting.getUint8(8)).toThrow(RangeError);
  expect(counting.buffer.byteLength).toBe(10);
  expect(counting.bypassed).toBe(true);
});

test.each([
  ["getUint8", [0, 63, 0], 1],
  ["getUint8", [63, 64, 129], 3],
  ["getUint16", [62], 1],
  ["getUint16", [63], 2],
  ["getInt32", [60], 1],
  ["getUint32", [125], 2],
  ["getBigUint64", [57], 2],
])("%s at %j reads %i lines, counted from the text's own start", (getter, places, lines) => {
  const counting = new CountingView(new Uint8Array(140).subarray(10));
  for (const at of places) counting[getter](at);
  expect(counting.linesRead).toBe(lines);
});
