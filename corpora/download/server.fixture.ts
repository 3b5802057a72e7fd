/** A mirror on loopback, and an empty cache, for each test. */
import { createServer } from "node:http";
import { join } from "node:path";
import { afterEach, beforeEach, vi } from "vitest";
import { scratchFolder } from "../scratch.fixture.js";

const servers = [];

/** Call it in each file that serves: test files share this module, and hooks belong to a file. */
export function useOwnServers() {
  beforeEach(() => {
    for (const name of Object.keys(process.env)) if (/proxy$/i.test(name)) vi.stubEnv(name, undefined);
    vi.stubEnv("MATCHBENCH_CACHE", join(scratchFolder(), "cache"));
    // Not a URL, so that a test which sets no mirror fails rather than reach for the real site.
    vi.stubEnv("MATCHBENCH_MIRROR", "none");
  });

  afterEach(() => {
    for (const server of servers.splice(0)) server.close().closeAllConnections();
  });
}

/** Answers the nth request with the nth handler, and later ones with the last. */
export async function serve(...handlers) {
  const requests = [];
  const server = createServer((request, response) => {
    handlers[Math.min(requests.push(request), handlers.length) - 1](response, request);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { server, requests, url: `http://127.0.0.1:${server.address().port}` };
}

export async function mirror(...handlers) {
  const served = await serve(...handlers);
  vi.stubEnv("MATCHBENCH_MIRROR", `${served.url}/texts/`);
  return served;
}

/** Sends `file`, or the range that was asked for. */
export const sends = (file) => (response, request) => {
  const from = Number(/\d+/.exec(request.headers.range ?? "0"));
  const range = from > 0 && { "content-range": `bytes ${from}-${file.length - 1}/${file.length}` };
  response.writeHead(range ? 206 : 200, { "content-length": file.length - from, ...range });
  response.end(file.subarray(from));
};

/** Sends the start of `file`, then hangs up, or with `stall` falls silent. */
export const breaksOff =
  (file, after, stall = false) =>
  (response) => {
    response.writeHead(200, { "content-length": file.length, etag: '"one"' });
    response.write(file.subarray(0, after), () => stall || setTimeout(() => response.destroy(), 100));
  };

export const answers =
  (status, body = "", headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);
