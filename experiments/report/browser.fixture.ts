import { chromium } from "playwright-core";
import { onPath } from "./tools.fixture.js";

export const chromiumPath = onPath("chromium", "chromium-browser", "google-chrome");

/** Chromium would load these pages of its own for each window, which takes longer than loading ours. */
const UNUSED = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
];
/** Our list replaces Playwright's, so it repeats those that use the network or hold a page back. */
const UNWANTED = [
  "AimEnabled",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "HttpsUpgrades",
  "PaintHolding",
];

export const launchChromium = () =>
  chromium.launch({
    executablePath: chromiumPath,
    args: [
      "--disable-gpu",
      "--disable-software-rasterizer",
      `--disable-features=${[...UNUSED, ...UNWANTED]}`,
    ],
  });
