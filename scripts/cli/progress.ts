/** Progress on stderr: a bar on a terminal, and an occasional line in a log. */
import { Presets, SingleBar } from "cli-progress";
import { notice } from "./notice.js";

const LOG_EVERY_MS = 15_000;

export function formatDuration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 90) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export class Progress {
  private readonly started = Date.now();
  private readonly bar: SingleBar | undefined;
  private logged = this.started;
  private work = 0;
  private cells = 0;

  /** `totalWork` is in any unit in which work takes about the same time. */
  constructor(
    private readonly totalCells: number,
    private readonly totalWork: number,
  ) {
    if (!process.stderr.isTTY || totalCells === 0) return;
    this.bar = new SingleBar(
      { format: "{bar} {status}", barsize: 24, fps: 4, clearOnComplete: true, linewrap: null },
      Presets.shades_classic,
    );
    this.bar.start(totalWork, 0, { status: `0/${totalCells} cells` });
  }

  advance(work: number, doing: string): void {
    this.work += work;
    const left = ((Date.now() - this.started) * Math.max(0, this.totalWork - this.work)) / this.work;
    const outlook = left > 0 && Number.isFinite(left) ? `about ${formatDuration(left)} left, ` : "";
    const status = `${this.cells}/${this.totalCells} cells, ${outlook}${doing}`;
    if (this.bar) this.bar.update(this.work, { status });
    else if (Date.now() - this.logged >= LOG_EVERY_MS) {
      this.logged = Date.now();
      notice(status);
    }
  }

  countCell(): void {
    this.cells++;
  }

  stop(): void {
    this.bar?.stop();
  }
}
