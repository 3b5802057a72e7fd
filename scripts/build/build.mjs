import { compile, isStale } from "./compile.mjs";
import { packEngines } from "./engines-package.mjs";

if (!process.argv.includes("--if-stale") || isStale()) compile();
if (process.argv.includes("--pack")) console.error(`Packed the library alone as ${packEngines()}`);
