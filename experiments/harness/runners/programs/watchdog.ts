/** Ends the programs that are running when matchbench ends, so that not even `kill -9` leaves an engine spinning. */
import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { HAS_GROUPS, type Program } from "./program.js";

/** Each line of its input lists the process groups that are running. It kills the last list when its input ends. */
const WATCHDOG = 'while read -r ids; do last=$ids; done; [ -z "$last" ] || kill -s KILL -- $last';

const groups = new Set<number>();
let input: Socket | undefined;

function startWatchdog(): Socket {
  const child = spawn("/bin/sh", ["-c", WATCHDOG], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
  child.on("error", () => {}).unref();
  return (child.stdin as Socket).on("error", () => {}).unref();
}

function tell(): void {
  input ??= startWatchdog();
  input.write(`${[...groups].map((id) => `-${id}`).join(" ")}\n`);
}

export function watch({ pid, ended }: Program): void {
  if (!HAS_GROUPS || pid === undefined) return;
  groups.add(pid);
  tell();
  void ended.then(() => {
    groups.delete(pid);
    tell();
  });
}
