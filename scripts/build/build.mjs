import { compile, isStale } from "./compile.mjs";

if (!process.argv.includes("--if-stale") || isStale()) compile();
