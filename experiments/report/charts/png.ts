/** Charts as PNG files with a palette, which are much smaller than resvg's own. */
import { crc32, deflateSync } from "node:zlib";
import { Resvg } from "@resvg/resvg-js";
import type { Chart } from "./draw.js";
import { FONT_FILES } from "./font.js";

const ZOOM = 2;
/** A larger chart is drawn with less zoom, which bounds the memory that it takes. */
const MOST_PIXELS = 6e6;
const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

const channelsOf = (rgb: number): number[] => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];

function distance(a: number, b: number): number {
  const [red, green, blue] = [
    (a >> 16) - (b >> 16),
    ((a >> 8) & 255) - ((b >> 8) & 255),
    (a & 255) - (b & 255),
  ];
  return red * red + green * green + blue * blue;
}

/** Up to 256 colours: the commonest exactly, then always the one that the palette so far serves worst. */
function paletteOf(counts: ReadonlyMap<number, number>): { palette: number[]; indexes: Map<number, number> } {
  const colours = [...counts].map(([rgb, count]) => ({ rgb, count, error: 1e6, index: 0 }));
  const palette: number[] = [];
  while (palette.length < Math.min(256, colours.length)) {
    const { rgb } = colours.reduce((a, b) => (b.error * b.count > a.error * a.count ? b : a));
    for (const colour of colours) {
      const error = distance(colour.rgb, rgb);
      if (error < colour.error) Object.assign(colour, { error, index: palette.length });
    }
    palette.push(rgb);
  }
  return { palette, indexes: new Map(colours.map(({ rgb, index }) => [rgb, index])) };
}

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** `rgba` is opaque. */
export function encodePng(rgba: Uint8Array, width: number, height: number): Buffer {
  const rgbAt = (pixel: number): number =>
    (rgba[4 * pixel] << 16) | (rgba[4 * pixel + 1] << 8) | rgba[4 * pixel + 2];
  const eachRun = (visit: (rgb: number, y: number, from: number, to: number) => void): void => {
    for (let y = 0; y < height; y++) {
      for (let from = 0, to = 0; from < width; from = to) {
        const rgb = rgbAt(y * width + from);
        while (to < width && rgbAt(y * width + to) === rgb) to++;
        visit(rgb, y, from, to);
      }
    }
  };
  const counts = new Map<number, number>();
  eachRun((rgb, _, from, to) => counts.set(rgb, (counts.get(rgb) ?? 0) + to - from));
  const { palette, indexes } = paletteOf(counts);
  // Each line opens with a zero, which means that it is not filtered.
  const lines = new Uint8Array((width + 1) * height);
  eachRun((rgb, y, from, to) =>
    lines.fill(indexes.get(rgb) ?? 0, y * (width + 1) + 1 + from, y * (width + 1) + 1 + to),
  );
  // After the size: 8 bits a pixel, and colour type 3, a palette.
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("PLTE", Uint8Array.from(palette.flatMap(channelsOf))),
    chunk("IDAT", deflateSync(lines)),
    chunk("IEND", new Uint8Array()),
  ]);
}

export function pngOf({ svg, width, height }: Chart): Buffer {
  const image = new Resvg(svg, {
    font: { loadSystemFonts: false, fontFiles: FONT_FILES, defaultFontFamily: "DejaVu Sans" },
    fitTo: { mode: "zoom", value: Math.min(ZOOM, Math.sqrt(MOST_PIXELS / (width * height))) },
    background: "white",
    logLevel: "off",
  }).render();
  return encodePng(image.pixels, image.width, image.height);
}
