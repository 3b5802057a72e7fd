import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { cacheFolder, findEntry } from "../../corpora/download/cache.js";
import { cachedFiles, DNA, FILE, fetched, TEXT } from "../../corpora/download/fetch.fixture.js";
import { breaksOff, mirror, sends, useOwnServers } from "../../corpora/download/server.fixture.js";
import { MAIN } from "../cli/cli.fixture.js";

useOwnServers();

test("a download that was killed is resumed by the next process", async () => {
  const { requests } = await mirror(breaksOff(FILE, 5000, true), sends(FILE));
  const child = spawn(process.execPath, [MAIN, "corpus", "fetch", "dna:50MB"]);
  const sizes = () => cachedFiles().map((name) => statSync(join(cacheFolder(), name)).size);
  await vi.waitFor(() => expect(sizes()).toContain(5000), 20_000).finally(() => child.kill("SIGKILL"));
  await once(child, "exit");
  expect(await findEntry(DNA.id)).toBeUndefined();
  expect(await fetched()).toBe(TEXT);
  expect(requests[1].headers.range).toBe("bytes=5000-");
  expect(cachedFiles()).toHaveLength(2);
});
