// A process that runs one command after another, so that Node starts and the modules load only once.
import { once } from "node:events";
import { dispatch } from "../../dist/scripts/cli/dispatch.js";

for (;;) {
  const [{ argv, cwd, env }] = await once(process, "message");
  process.argv = argv;
  process.chdir(cwd);
  Object.assign(process.env, env);
  // A command has ended when its own process would have: once nothing is left to keep that alive.
  process.channel.unref();
  await dispatch();
  await once(process, "beforeExit");
  process.channel.ref();
  process.send(process.exitCode ?? 0);

  process.exitCode = undefined;
  for (const event of ["exit", "SIGINT", "SIGTERM"]) process.removeAllListeners(event);
  for (const stream of [process.stdout, process.stderr]) stream.removeAllListeners("error");
}
