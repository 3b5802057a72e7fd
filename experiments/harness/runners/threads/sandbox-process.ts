/** The child process of `Sandbox`. */
import { crc32 } from "node:zlib";
import { WROTE_TO_TEXT } from "../../../../engines/core/counting-view.js";
import { allocateText, resizeText } from "../../../../engines/core/text-memory.js";
import type { BitString } from "../../../../engines/core/types.js";
import type { SandboxRequest, SandboxResponse } from "./sandbox.js";
import { ThreadRunner } from "./thread-runner.js";

const thread = new ThreadRunner({ stderr: true }, (worker) =>
  worker.stderr.on("data", (data: Buffer) => process.stdout.write(data)),
);
let text: BitString = { bytes: allocateText(0), bitLength: 0 };
let checksum = 0;

async function respond(request: SandboxRequest): Promise<SandboxResponse> {
  if (request.kind === "end thread") return thread.close().then(() => ({}));
  if (request.kind === "piece") {
    if (request.at === 0)
      text = { bytes: resizeText(text.bytes, request.length), bitLength: request.bitLength };
    text.bytes.set(request.bytes, request.at);
    checksum = crc32(request.bytes, request.at === 0 ? 0 : checksum);
    return {};
  }
  const { job, usesText, timeoutS } = request;
  const reply = await thread.run(job, { text: usesText ? text : undefined, timeoutS });
  // A scan that wrote to the text is found when its round is summed up, since a check after each turn would be slow.
  if (usesText && job.kind !== "build" && crc32(text.bytes) !== checksum)
    return { spent: true, reply: { status: "error", reason: WROTE_TO_TEXT } };
  return { reply };
}

process.on("message", async (request: SandboxRequest) => process.send?.(await respond(request)));
// Ctrl-C is the parent's to handle. Without a parent, not even a spinning engine may linger.
process.on("SIGINT", () => {});
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
