import type { Move } from "./explanation.js";

/** Steps through the walks. The page holds this function's own source, so it may use nothing outside itself. */
function play(): void {
  const STEP_MS = 300;
  const byId = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement;
  const slider = byId("step");
  const last = Number(slider.max);
  const walks = Array.from(document.querySelectorAll<HTMLElement>(".walk"), (panel) => ({
    moves: JSON.parse(panel.dataset.moves ?? "[]") as Move[],
    total: Number(panel.dataset.matches),
    cells: Array.from(panel.querySelectorAll(".bytes span")),
    status: panel.querySelector(".status") as Element,
  }));
  let timer: ReturnType<typeof setInterval> | undefined;

  const show = (wanted: number): void => {
    const step = Math.max(0, Math.min(wanted, last));
    slider.value = String(step);
    byId("place").textContent = `step ${step} of ${last}`;
    for (const { moves, total, cells, status } of walks) {
      const done = moves.slice(0, step);
      const now: Move | undefined = moves[step - 1];
      const covers = ({ at, length }: Move, place: number): boolean => place >= at && place < at + length;
      const [reads, found] = [done.filter(({ match }) => !match), done.filter(({ match }) => match)];
      cells.forEach(({ classList }, place) => {
        const times = reads.filter((move) => covers(move, place)).length;
        classList.toggle("once", times === 1);
        classList.toggle("again", times > 1);
        classList.toggle(
          "found",
          found.some((move) => covers(move, place)),
        );
        classList.toggle("now", now !== undefined && !now.match && covers(now, place));
      });
      const isDone = step >= moves.length;
      const bytes = reads.reduce((sum, { length }) => sum + length, 0);
      const remark = isDone ? " Done." : now?.match ? ` A ${now.match}.` : "";
      status.textContent = `Bytes read: ${bytes}. Matches: ${isDone ? total : found.length}.${remark}`;
    }
    if (step === last) pause();
  };
  const move = (by: number): void => show(Number(slider.value) + by);
  const pause = (): void => {
    clearInterval(timer);
    timer = undefined;
    byId("play").textContent = "Play";
  };
  const toggle = (): void => {
    if (timer !== undefined) return void pause();
    if (Number(slider.value) === last) show(0);
    timer = setInterval(() => move(1), STEP_MS);
    byId("play").textContent = "Pause";
  };
  const jump = (by: number) => (): void => {
    pause();
    move(by);
  };

  const keys: Record<string, () => void> = {
    ArrowRight: jump(1),
    ArrowLeft: jump(-1),
    Home: jump(-last),
    End: jump(last),
    " ": toggle,
  };
  document.addEventListener("keydown", (event) => {
    const isButtons = event.key === " " && (event.target as Element).tagName === "BUTTON";
    if (!Object.hasOwn(keys, event.key) || isButtons || event.altKey || event.ctrlKey || event.metaKey)
      return;
    event.preventDefault();
    keys[event.key]();
  });
  byId("back").onclick = jump(-1);
  byId("next").onclick = jump(1);
  byId("play").onclick = toggle;
  slider.oninput = jump(0);
  show(0);
}

export const SCRIPT = `(${play})();`;
