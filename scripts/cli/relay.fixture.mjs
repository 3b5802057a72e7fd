// A thread that passes each command to the host, and wakes the waiting test with its exit code.
import { fork } from "node:child_process";
import { workerData } from "node:worker_threads";

const { port, done, stdio } = workerData;
let host;

function answer(status) {
  port.postMessage(status);
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
}

port.on("message", (request) => {
  host ??= fork(new URL("host.fixture.mjs", import.meta.url), { env: request.env, execArgv: [], stdio })
    .on("message", answer)
    .on("exit", (status) => {
      host = undefined;
      answer(status);
    });
  host.send(request);
});
