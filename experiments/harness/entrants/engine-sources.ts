/** What the id or path in an engine's name stands for, and how to get from there to something that runs. */
import { accessSync, constants, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { resolveEngine } from "../../../engines/catalog.js";
import { InputError } from "../../../engines/core/errors.js";
import { parseParameters } from "../../../engines/core/parameters.js";
import { type Peer, peerNamed, type Source } from "../../peers/index.js";
import type { Description, EngineAddress, Failure, Reply } from "../runners/jobs.js";
import { hashOf } from "../runners/native/build-cache.js";
import { CompileError, compileEngine } from "../runners/native/c-engine.js";
import { macroValues } from "../runners/native/macros.js";
import type { Compiled } from "../runners/programs/protocol.js";
import { moduleOf } from "./engine-files.js";
import { checkId } from "./engine-names.js";
import { bundleEngine } from "./own-engine.js";

/** One engine with its settings, before it is asked what it is. */
export interface NamedEngine {
  readonly id: string;
  readonly settings: readonly string[];
  /** Of a user's file. */
  readonly path?: string;
  /** One of a folder's files does not stop the others by failing to compile. */
  readonly inFolder?: boolean;
}

export interface EngineFacts {
  readonly address: EngineAddress;
  readonly description: Description;
  readonly sha256?: string;
  readonly compiler?: string;
  /** Set when the engine failed as it loaded, which is then the fate of all its cells. */
  readonly failure?: Failure;
}

/** Starts an engine, and has it describe itself. */
export type Load = (engine: EngineAddress) => Promise<Reply<"describe">>;

/** Asks a compiled engine what it is. */
export type Describe = (load: Load) => Promise<EngineFacts>;

const UNKNOWN = { unit: "byte", takes: "one" } as const;

function filesLike(id: string, path: string): Omit<NamedEngine, "settings">[] {
  const [folder, wanted] = [dirname(path), basename(path)];
  if (!wanted.includes("*") || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const parts = wanted.split(/\*+/).map((part) => part.replace(/\W/g, "\\$&"));
  const form = new RegExp(`^(?!\\.)${parts.join(".*")}$`, "s");
  return readdirSync(folder)
    .filter((name) => form.test(name))
    .sort()
    .map((name) => ({ id: id.slice(0, -wanted.length) + name, path: join(folder, name), inFolder: true }));
}

/** The file that a path names, each C file of a folder, or each file that fits a name with a `*` in it. */
export function filesAt(id: string, path: string): Omit<NamedEngine, "settings">[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  const fitting = stats === undefined ? filesLike(id, path) : [];
  if (fitting.length > 0) return fitting;
  if (stats === undefined) {
    throw new InputError(
      `There is no engine file "${id}". Give the path of a .ts, .js or .c file, a folder of C files, or a program.`,
    );
  }
  if (!stats.isDirectory()) return [{ id, path }];
  const names = readdirSync(path).filter((name) => /^[^.].*\.c$/s.test(name));
  if (names.length === 0)
    throw new InputError(`The folder "${id}" holds no .c file. Name another, or a file.`);
  return names
    .sort()
    .map((name) => ({ id: `${id.replace(/[/\\]+$/, "")}/${name}`, path: join(path, name), inFolder: true }));
}

/** Compiles or bundles the engine. Several may be prepared at once. */
export async function prepare(named: NamedEngine): Promise<Describe> {
  const { id, path, settings } = named;
  if (path !== undefined) return prepareOwn(named, path);
  const peer = peerNamed(id);
  if (peer !== undefined) return preparePeer(named, peer);
  checkId(id);
  const { engine, parameters } = resolveEngine([id, ...settings].join(":"));
  return async () => ({ description: engine, address: { id, url: moduleOf(id), own: false, parameters } });
}

/** Why a peer cannot be used here, or undefined if it can. */
export function whyUnusable(id: string): Promise<string | undefined> {
  const peer = peerNamed(id);
  const trial: Promise<unknown> = peer?.isInstalled ? requireInstalled(peer) : prepare({ id, settings: [] });
  return trial.then(
    () => undefined,
    (error: unknown) => (error instanceof InputError ? error.message : Promise.reject(error)),
  );
}

async function requireInstalled({ id, needs, isInstalled }: Peer): Promise<void> {
  if (isInstalled && !(await isInstalled())) throw new InputError(`${id} needs ${needs}.`);
}

async function preparePeer(named: NamedEngine, peer: Peer): Promise<Describe> {
  const { id, source, needs } = peer;
  await requireInstalled(peer);
  return prepareSource(named, source).catch((error: unknown) => {
    if (!(error instanceof CompileError)) throw error;
    throw new InputError(
      `${id} needs ${needs}. The compiler says: ${error.message.replace(/^.*?error: /, "")}`,
    );
  });
}

async function prepareOwn(named: NamedEngine, path: string): Promise<Describe> {
  const { id } = named;
  if (/\.[cm]?[jt]s$/.test(id)) {
    const { url, sha256 } = await bundleEngine(path, id);
    return async (load) => ({ ...(await loadModule(named, url, true, load)), sha256 });
  }
  if (id.endsWith(".c")) {
    return prepareSource(named, { form: "c", file: path, libraries: async () => [] }).catch(
      (error: unknown): Describe => {
        if (!(error instanceof CompileError)) throw error;
        const reason = `does not compile: ${error.message.replace(resolve(path), () => id)}`;
        if (!named.inFolder) throw new InputError(`The engine "${id}" ${reason}`);
        const address = { id, url: "", own: true, parameters: {} };
        return async () => ({ address, description: UNKNOWN, failure: { status: "error", reason } });
      },
    );
  }
  try {
    accessSync(path, constants.X_OK);
  } catch {
    throw new InputError(
      `The engine "${id}" is no .ts, .js or .c file, and is not executable. For a script, add a #! line and run chmod +x on it.`,
    );
  }
  const contents = readFileSync(path);
  const flaw = flawInFirstLine(contents);
  if (flaw) throw new InputError(`The engine "${id}" cannot start: ${flaw}.`);
  const program = { command: [resolve(path)], sha256: hashOf([contents]) };
  return (load) => startProgram(named, program, load);
}

/** What editors on Windows do to a script's #! line. */
function flawInFirstLine(script: Buffer): string | undefined {
  const start = script.toString("utf8", 0, 256);
  if (start.startsWith("\ufeff#!"))
    return "a byte order mark stands before its #! line. Save it as UTF-8 without one";
  if (/^#!.*\r/.test(start))
    return "its #! line ends in CRLF, and the system takes the CR for a part of the command. Save it with LF line ends";
  return undefined;
}

async function prepareSource(named: NamedEngine, source: Source): Promise<Describe> {
  if (source.form === "module") return (load) => loadModule(named, source.url, false, load);
  if (source.form === "program") {
    const command = await source.command();
    return (load) => startProgram(named, { command }, load);
  }
  const { id, settings } = named;
  const parameters = macroValues(id, source.file, settings);
  const program = await compileEngine(source.file, parameters, await source.libraries());
  return async (load) => {
    const facts = await startProgram({ id, settings: [] }, program, load);
    return { ...facts, address: { ...facts.address, parameters } };
  };
}

async function describe(
  { id, settings }: NamedEngine,
  address: EngineAddress,
  load: Load,
): Promise<EngineFacts> {
  const reply = await load(address);
  if (reply.status !== "ok") {
    const flush = "program" in address ? "A program must flush each reply. " : "";
    const hint = reply.status === "timeout" ? `. ${flush}If it is only slow to start, raise --timeout` : "";
    return {
      address,
      description: UNKNOWN,
      failure: { ...reply, reason: `while loading: ${reply.reason}${hint}` },
    };
  }
  if ("problem" in reply.answer) {
    throw new InputError(
      `"${id}" is not an engine: ${reply.answer.problem}. The simplest one is \`export default function (text, pattern, onMatch) { … }\`.`,
    );
  }
  const parameters = parseParameters({ id, parameters: reply.answer.parameters }, settings);
  return { address: { ...address, parameters }, description: reply.answer };
}

function loadModule(named: NamedEngine, url: string, own: boolean, load: Load): Promise<EngineFacts> {
  return describe(named, { id: named.id, url, own, parameters: {} }, load);
}

async function startProgram(named: NamedEngine, made: Compiled, load: Load): Promise<EngineFacts> {
  const unasked = { id: named.id, program: made, ...UNKNOWN, reports: "positions", parameters: {} } as const;
  const facts = await describe(named, unasked, load);
  const { unit, takes, reports = "positions" } = facts.description;
  const { parameters } = facts.address;
  const command = [...made.command, ...Object.entries(parameters).map(([name, value]) => `${name}=${value}`)];
  const address = { ...unasked, program: { ...made, command }, unit, takes, reports, parameters };
  return { ...facts, address, sha256: made.sha256, compiler: made.compiler };
}
