/** Decides which core a run is on. `pinning.ts` says why it matters. */
import { SLOWED } from "../../record/statistics.js";

export interface Cores {
  now(): number;
  /** The time of a fixed piece of work, on the present core. */
  paceMs(): number;
  /** For each core that is allowed, how long it has been idle in all. */
  idleMs(): Map<number, number>;
  moveTo(core: number): boolean;
}

/** Another run of ours may be on a core that was idle for less than this share of the time. */
const IDLE_SHARE = 0.8;
/** Idle time is counted in coarse ticks, so it is read no more often than this. */
const LEAST_WATCH_MS = 100;
const MOST_TRIED = 3;

export class CoreChoice {
  private core = -1;
  private fastestMs = Infinity;
  private watched: { at: number; idleMs: Map<number, number> };
  /** By core: the share of the last watch for which it was idle. */
  private shares: [number, number][] = [];
  private turn = 0;

  constructor(private readonly cores: Cores) {
    this.watched = { at: cores.now(), idleMs: cores.idleMs() };
  }

  /** Takes one of the idlest cores, by `lot`, and then the fastest of a few. */
  begin(lot: number): boolean {
    this.watch();
    const most = Math.max(...this.shares.map(([, share]) => share));
    const idlest = this.shares.filter(([, share]) => share >= most - 0.15);
    this.turn = lot;
    if (!this.moveTo(idlest[lot % idlest.length][0])) return false;
    // With no pace yet to hold it against, the first core might be slow.
    this.tryOthers(this.pace());
    return true;
  }

  /** Moves to a faster idle core if this one has slowed. */
  review(): void {
    if (this.cores.now() - this.watched.at >= LEAST_WATCH_MS) this.watch();
    const ms = this.pace();
    if (ms > SLOWED * this.fastestMs) this.tryOthers(ms);
  }

  private tryOthers(presentMs: number): void {
    const present = this.core;
    const idle = this.shares.flatMap(([core, share]) =>
      share >= IDLE_SHARE && core !== present ? core : [],
    );
    // Where all cores are slow, they are tried once for each watch.
    this.shares = [];
    for (let i = 0; i < Math.min(idle.length, MOST_TRIED); i++)
      if (this.moveTo(idle[this.turn++ % idle.length]) && SLOWED * this.pace() < presentMs) return;
    if (this.core !== present) this.moveTo(present);
  }

  private watch(): void {
    const before = this.watched;
    const { at, idleMs } = { at: this.cores.now(), idleMs: this.cores.idleMs() };
    this.watched = { at, idleMs };
    this.shares = [...idleMs].map(([core, ms]) => [
      core,
      (ms - (before.idleMs.get(core) ?? ms)) / (at - before.at),
    ]);
  }

  private pace(): number {
    const ms = this.cores.paceMs();
    this.fastestMs = Math.min(this.fastestMs, ms);
    return ms;
  }

  private moveTo(core: number): boolean {
    const hasMoved = this.cores.moveTo(core);
    if (hasMoved) this.core = core;
    return hasMoved;
  }
}
