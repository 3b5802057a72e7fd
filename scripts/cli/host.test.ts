import { expect, test, vi } from "vitest";
import { matchbench } from "./cli.fixture.js";
import { csvOf, folderWith } from "./runs.fixture.js";

/** An own engine runs in a child of the command's process. */
function processOfCommand(options) {
  const cwd = folderWith({ "t.txt": "text", "own.js": "throw new Error(process.ppid); export default 0;" });
  matchbench("compare t.txt --lengths 2 --scale smoke --out o --engines ./own.js".split(" "), {
    cwd,
    ...options,
  });
  return csvOf(cwd, "o")[0].reason;
}

test("commands share a process, also in a worker's next test file, unless one asks for its own", () => {
  const shared = processOfCommand();
  vi.stubEnv("VITEST_WORKER_ID", "next");
  expect(processOfCommand()).toBe(shared);
  expect(processOfCommand({ ownProcess: true })).not.toBe(shared);
});
