#!/usr/bin/env node
/** The command line. `search` has an entry of its own, which the build bundles so that it starts quickly. */
if (process.argv[2] === "search") await import("./search-main.js");
else await (await import("./cli/dispatch.js")).dispatch();
