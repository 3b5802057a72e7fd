/** Notices go to stderr, so that stdout holds only results. */
export function notice(line: string): void {
  process.stderr.write(`${line}\n`);
}
