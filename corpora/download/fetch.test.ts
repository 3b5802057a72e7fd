import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { loadCorpus } from "../load.js";
import { scratchFolder } from "../scratch.fixture.js";
import { cacheFolder, findEntry } from "./cache.js";
import { cachedFiles, DNA, FILE, fetch, fetched, quiet, sha256, TEXT } from "./fetch.fixture.js";
import { answers, breaksOff, mirror, sends, serve, useOwnServers } from "./server.fixture.js";

useOwnServers();

const PAGE = "<!DOCTYPE html><title>Log in</title>";

describe("over HTTP", () => {
  test("a text is fetched once, into the documented layout", async () => {
    const { url, requests } = await mirror(sends(FILE));
    expect([await fetched(), await fetched()]).toEqual([TEXT, TEXT]);
    expect(requests.map((request) => request.url)).toEqual(["/texts/dna/dna.50MB.gz"]);
    expect(cachedFiles().sort()).toEqual([join("v1/dna.50MB/about.json"), join("v1/dna.50MB/text")]);
    expect(JSON.parse(readFileSync(join(cacheFolder(), "v1/dna.50MB/about.json"), "utf8"))).toEqual({
      bytes: TEXT.length,
      sha256: sha256(TEXT),
      source: `${url}/texts/dna/dna.50MB.gz`,
    });
  });

  test("redirects are followed, and a password goes to the mirror alone", async () => {
    const other = await serve(sends(FILE));
    const { url, requests } = await mirror(
      answers(301, "", { location: "/moved" }),
      answers(307, "", { location: other.url }),
    );
    vi.stubEnv("MATCHBENCH_MIRROR", url.replace("//", "//me:secret@"));
    expect(JSON.stringify(await fetch())).not.toContain("secret");
    const logins = [...requests, ...other.requests].map((request) => request.headers.authorization);
    expect(logins).toEqual([`Basic ${btoa("me:secret")}`, `Basic ${btoa("me:secret")}`, undefined]);
  });

  test.each([
    ["hangs up", breaksOff(FILE, 5000)],
    ["falls silent", breaksOff(FILE, 5000, true)],
  ])("a server that %s is asked for the rest", async (_, fails) => {
    const { requests } = await mirror(answers(503), fails, sends(FILE));
    expect(await fetched()).toBe(TEXT);
    expect(requests.at(-1).headers).toMatchObject({ range: "bytes=5000-", "if-range": '"one"' });
  });

  test.each([
    ["ignores ranges", [breaksOff(FILE, 5000), answers(200, FILE)]],
    ["changed its file in between", [breaksOff(gzipSync(TEXT.toUpperCase()), 5000), sends(FILE)]],
    ["never answers at first", [quiet, sends(FILE)]],
    ["ends early without stating a length", [answers(200, FILE.subarray(0, 5000)), sends(FILE)]],
  ])("a server that %s still gives the right text", async (_, handlers) => {
    await mirror(...handlers);
    expect(await fetched()).toBe(TEXT);
  });

  test("what arrived outlasts a failed run and a login page, outside the cache proper", async () => {
    await mirror(breaksOff(FILE, 5000), answers(503), answers(503), answers(200, PAGE));
    await expect(fetch()).rejects.toThrow("HTTP 503. Run the command again to resume");
    await expect(fetch()).rejects.toThrow("HTML page");
    expect(await findEntry(DNA.id)).toBeUndefined();
    const { requests } = await mirror(sends(FILE));
    expect(await fetched()).toBe(TEXT);
    expect(requests[0].headers.range).toBe("bytes=5000-");
  });

  test.each([
    ["HTTP 404", answers(404)],
    ["HTML page", answers(200, PAGE)],
    ["HTML page", sends(gzipSync(PAGE))],
    ["not gzip", answers(200, "plain")],
    ["not a text in gzip", sends(gzipSync(""))],
    ["ended early", answers(200)],
    ["damaged or cut off", sends(FILE.subarray(0, -1))],
    ["unpacks to far more", sends(gzipSync(Buffer.alloc(3 * TEXT.length)))],
    ["far larger", sends(gzipSync(TEXT.repeat(3), { level: 0 }))],
    ["more than 10 times", answers(302, "", { location: "/again" })],
    ["not HTTP", answers(302, "", { location: "ftp://127.0.0.1/text" })],
  ])("refused, leaving nothing: %s", async (message, handler) => {
    await mirror(handler);
    await expect(fetch()).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(message),
    });
    expect(cachedFiles()).toEqual([]);
  });

  test("the proxy is used, unless NO_PROXY names the host", async () => {
    const direct = await mirror(sends(FILE));
    const proxy = await serve(sends(FILE));
    vi.stubEnv("HTTP_PROXY", proxy.url);
    await fetch();
    expect([proxy.requests[0].url, direct.requests.length]).toEqual([
      `${direct.url}/texts/dna/dna.50MB.gz`,
      0,
    ]);
    vi.stubEnv("NO_PROXY", "127.0.0.1");
    await fetch({ ...DNA, id: "again" });
    expect([proxy.requests.length, direct.requests.length]).toEqual([1, 1]);
  });

  test.each([
    ["403", (socket) => socket.end("HTTP/1.1 403 Forbidden\r\n\r\n")],
    ["proxy: other side closed", (socket) => socket.destroy()],
    ["no reply", (socket) => setTimeout(() => socket.destroy(), 700)],
  ])("https goes through a tunnel, whose failure is reported: %s", async (message, onConnect) => {
    const [{ url }, proxy, targets] = [await serve(quiet), await serve(quiet), []];
    proxy.server.on("connect", (request, socket) => targets.push(request.url) && onConnect(socket));
    vi.stubEnv("MATCHBENCH_MIRROR", url.replace("http", "https"));
    vi.stubEnv("https_proxy", proxy.url.replace("http://", ""));
    await expect(fetch()).rejects.toThrow(message);
    expect(targets).toEqual(Array(3).fill(url.replace("http://", "")));
  });

  test("a proxy that wants a login is reported", async () => {
    await mirror(sends(FILE));
    vi.stubEnv("http_proxy", (await serve(answers(407, "who are you?"))).url);
    await expect(fetch()).rejects.toThrow("407");
  });

  test("a bad mirror, proxy or cache setting is named", async () => {
    await expect(fetch()).rejects.toThrow("MATCHBENCH_MIRROR must be");
    await mirror(sends(FILE));
    vi.stubEnv("https_proxy", "socks5://127.0.0.1");
    await expect(fetch()).rejects.toThrow("HTTPS_PROXY must be");
    vi.stubEnv("MATCHBENCH_CACHE", import.meta.filename);
    await expect(fetch()).rejects.toThrow("set MATCHBENCH_CACHE to another folder");
  });
});

describe("loading", () => {
  const load = (name, options) => loadCorpus(name, { seed: 1, notice: quiet, ...options });

  test("only `download` uses the network, and the real text then replaces the stand-in", async () => {
    const { requests } = await mirror(sends(FILE));
    expect(await load("dna:50MB", { size: 9 })).toMatchObject({
      synthetic: true,
      origin: expect.stringContaining("stand-in"),
    });
    expect(requests).toEqual([]);
    const notices = [];
    await load("dna:50mb", { download: true, notice: (line) => notices.push(line) });
    expect(notices.at(-1)).toContain("where 52,428,800 bytes were expected");
    const real = await load("dna", { size: 10 ** 6 });
    expect(real).toMatchObject({
      name: "dna",
      synthetic: false,
      origin: expect.stringContaining("Chili dna.50MB"),
    });
    expect(sha256(real.bytes)).toBe(sha256(TEXT));
    expect((await load("dna:100MB", { size: 9 })).synthetic).toBe(true);
  });

  test.each([
    ["text", "short"],
    ["text", TEXT.toUpperCase()],
    ["about.json", "null"],
  ])("a damaged %s is refused, and fetching mends it (%#)", async (name, content) => {
    await mirror(sends(FILE));
    await fetch();
    writeFileSync(join(cacheFolder(), "v1", DNA.id, name), content);
    await expect(load("dna")).rejects.toThrow("corpus fetch dna:50MB");
    expect(await fetched()).toBe(TEXT);
  });
});

describe.skipIf(process.platform === "win32")("through npm", () => {
  const SPEECHES = { id: "speeches", title: "", bytes: 6, from: "npm", sha256: sha256("onetwo") };

  test("npm packs a package, and its texts are joined in name order and checked", async () => {
    const spec = scratchFolder();
    mkdirSync(join(spec, "data"));
    const files = { "data/2.txt": "two", "data/1.txt": "one", "data/1.json": "{}", "notes.txt": "no" };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(spec, name), text);
    writeFileSync(join(spec, "package.json"), '{ "name": "speeches", "version": "1.0.0" }');
    vi.stubEnv("npm_config_cache", scratchFolder());
    vi.stubEnv("npm_config_update_notifier", "false");
    await expect(fetch({ ...SPEECHES, spec, sha256: sha256("other") })).rejects.toThrow(
      "not the expected one",
    );
    expect(cachedFiles()).toEqual([]);
    expect(await fetched({ ...SPEECHES, spec })).toBe("onetwo");
  });

  test("a missing or failing npm is reported", async () => {
    const [bin, path] = [scratchFolder(), process.env.PATH];
    vi.stubEnv("PATH", bin);
    await expect(fetch({ ...SPEECHES, spec: "x" })).rejects.toThrow("needs npm");
    writeFileSync(join(bin, "npm"), "#!/bin/sh\necho npm error E404 >&2\nexit 1\n", { mode: 0o755 });
    vi.stubEnv("PATH", bin + delimiter + path);
    await expect(fetch({ ...SPEECHES, spec: "x" })).rejects.toThrow("npm error E404");
  });
});
