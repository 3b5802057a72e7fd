// What `npm run NAME` starts: the command line, on a build that matches the source.
import { compile, isStale } from "./compile.mjs";

if (isStale()) compile();
await import("../../dist/scripts/main.js");
