// Every export of this file is an engine. To add one, add its line.
export * from "./multi/registry.js";
export * from "./single/registry.js";
export * from "./tuned/registry.js";
