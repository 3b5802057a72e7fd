/** HTTP requests that follow redirects and honour the proxy settings. */
import { type Dispatcher, EnvHttpProxyAgent, Pool, request } from "undici";
import { InputError, messageOf } from "../../engines/core/errors.js";

const MAX_REDIRECTS = 10;

/** A reply that asking again will not mend. */
export class Refusal extends Error {}

/** The first of the named settings, in lower or upper case or from npm's configuration. */
function setting(...names: string[]): string {
  const spellings = names.flatMap((name) => [name, name.toUpperCase()]);
  return spellings.map((name) => process.env[name]).find((value) => value && value !== "false") ?? "";
}

/** The user name and password as they are sent. `variable` is the setting that holds the URL. */
export function loginOf({ username, password }: URL, variable: string): string {
  try {
    return decodeURIComponent(`${username}:${password}`);
  } catch {
    throw new InputError(
      `The user name or password in ${variable} has a % that starts no escape. Write it as %25.`,
    );
  }
}

function proxyUrl(...names: string[]): string {
  const value = setting(...names);
  const url = value === "" || value.includes("://") ? value : `http://${value}`;
  if (url === "") return url;
  if (/^https?:/i.test(url) && URL.canParse(url)) {
    loginOf(new URL(url), names[0].toUpperCase());
    return url;
  }
  throw new InputError(`${names[0].toUpperCase()} must be an http or https URL, such as http://proxy:3128.`);
}

/** When a proxy hangs up on a tunnel, undici asks again without pause or end, unless the error is new to it. */
function tunnelMaker(proxy: URL, options: object): Dispatcher {
  const pool = new Pool(proxy, options);
  const connect = pool.connect.bind(pool);
  return Object.assign(pool, {
    connect: (target: Dispatcher.ConnectOptions) =>
      connect(target).catch((error: unknown) => Promise.reject(new Error(`proxy: ${messageOf(error)}`))),
  });
}

export function openDispatcher(): Dispatcher {
  const options = {
    httpProxy: proxyUrl("http_proxy", "npm_config_proxy"),
    httpsProxy: proxyUrl("https_proxy", "npm_config_https_proxy"),
    noProxy: setting("no_proxy", "npm_config_noproxy"),
    // As curl does: many proxies allow tunnels only for https.
    proxyTunnel: false,
    clientFactory: tunnelMaker,
  };
  // undici 6 warns that this class is experimental, which means nothing to a user.
  const { emitWarning } = process;
  process.emitWarning = (): void => {};
  try {
    return new EnvHttpProxyAgent(options);
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** Without a user name, password or query, any of which may be secret. */
export function publicUrl(url: URL): string {
  return url.origin + url.pathname;
}

export async function get(
  first: URL,
  headers: Readonly<Record<string, string>>,
  dispatcher: Dispatcher,
): Promise<Dispatcher.ResponseData> {
  const login = Buffer.from(loginOf(first, "MATCHBENCH_MIRROR")).toString("base64");
  for (let url = first, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const authorization = first.username !== "" && url.origin === first.origin ? `Basic ${login}` : undefined;
    const reply = await request(url, {
      dispatcher,
      headers: { ...headers, "user-agent": "matchbench", authorization },
    });
    // Destroying the dispatcher fails a body that nobody reads.
    reply.body.on("error", () => {});
    const { location } = reply.headers;
    if (![301, 302, 303, 307, 308].includes(reply.statusCode) || typeof location !== "string") return reply;
    reply.body.destroy();
    if (!URL.canParse(location, url.href)) throw new Refusal("it redirects to a malformed address");
    url = new URL(location, url);
    if (!/^https?:$/.test(url.protocol))
      throw new Refusal(`it redirects to ${url.protocol}, which is not HTTP`);
  }
  throw new Refusal(`it redirects more than ${MAX_REDIRECTS} times`);
}
