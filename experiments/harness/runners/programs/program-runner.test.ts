import { afterEach, describe, expect, test, vi } from "vitest";
import { ProgramRunner } from "./program-runner.js";

const REPLY = '{"unit":"byte","takes":"one","reports":"count"}';

async function describeBy(script, timeoutS) {
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const runner = new ProgramRunner();
  const engine = { program: { command: ["sh", "-c", `read request; ${script}; read request`] } };
  return runner.run({ kind: "describe", engine }, { timeoutS }).finally(() => runner.close());
}

afterEach(() => vi.restoreAllMocks());

describe.skipIf(process.platform === "win32")("a program's output (needs sh)", () => {
  test("may end its lines in any way, and come in pieces", async () => {
    const script = `printf '50%%\\r{"unit":'; sleep 0.02; printf '%s\\r\\n' '${REPLY.slice(8)}'`;
    expect(await describeBy(script, 10)).toMatchObject({ status: "ok", answer: { unit: "byte" } });
  });

  test.each([
    ["yes | tr -d '\\n'", 10, "error", "4 MB without a newline"],
    [`printf '${REPLY}'`, 0.3, "timeout", "without a newline"],
    [`printf working; echo '${REPLY}'`, 0.3, "timeout", "must start a line"],
  ])("from %s fails only its own job, and the cause is named", async (script, timeoutS, status, words) => {
    expect(await describeBy(script, timeoutS)).toEqual({ status, reason: expect.stringContaining(words) });
  });
});
