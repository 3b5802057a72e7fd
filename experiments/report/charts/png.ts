import { Resvg } from "@resvg/resvg-js";
import type { Chart } from "./draw.js";
import { FONT_FILES } from "./font.js";

const ZOOM = 1.5;
/** A larger chart is drawn with less zoom, which bounds the memory that it takes. */
const MOST_PIXELS = 8e6;

export function pngOf({ svg, width, height }: Chart): Buffer {
  return new Resvg(svg, {
    font: { loadSystemFonts: false, fontFiles: FONT_FILES, defaultFontFamily: "DejaVu Sans" },
    fitTo: { mode: "zoom", value: Math.min(ZOOM, Math.sqrt(MOST_PIXELS / (width * height))) },
    logLevel: "off",
  })
    .render()
    .asPng();
}
