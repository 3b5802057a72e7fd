// What `npm run NAME` starts: the command line, on a build that matches the source.
import { compile, isStale } from "./compile.mjs";

if (isStale()) compile();
// npm moves to the package's folder, but paths mean what they meant where the user typed them.
if (process.env.npm_lifecycle_event === process.argv[2] && process.env.INIT_CWD)
  process.chdir(process.env.INIT_CWD);
await import("../../dist/scripts/main.js");
