/**
 * Tooltips, hiding engines, and unfolding. This runs in the reader's browser: the page holds the function's own
 * source, so it may use nothing outside itself. A mark's `aria-label` is its engine, then its tooltip.
 */
function enliven(): void {
  const REACH = 24;
  const tip = document.getElementById("tip") as HTMLElement;
  const labelOf = (mark: Element): string => mark.getAttribute("aria-label") ?? "";

  document.addEventListener("change", ({ target }) => {
    const box = target as HTMLInputElement;
    for (const mark of Array.from(
      box.closest("section")?.querySelectorAll(".role-mark > [aria-label]") ?? [],
    )) {
      const [engine, ...details] = labelOf(mark).split("\n");
      const isName = details.length === 0 || mark.tagName === "text";
      if (engine === box.value) mark.classList.toggle(isName ? "faded" : "hidden", !box.checked);
    }
  });

  const unfold = (selector: string): void => {
    for (const details of Array.from(document.querySelectorAll(selector))) details.setAttribute("open", "");
  };
  // A link to the section that is already the target changes no address, so clicks count too.
  for (const name of ["load", "hashchange"]) addEventListener(name, () => unfold(":target > .chapter"));
  document.querySelector("nav")?.addEventListener("click", () => setTimeout(unfold, 0, ":target > .chapter"));
  addEventListener("beforeprint", () => unfold("details"));

  // The nearest marker answers, since a finger cannot hit one exactly.
  const point = ({ target, clientX, clientY }: PointerEvent): void => {
    const markers = (target as Element).closest("figure")?.querySelectorAll(".mark-symbol > :not(.hidden)");
    let nearest = { distance: REACH, text: "" };
    for (const marker of Array.from(markers ?? [])) {
      const { x, y, width, height } = marker.getBoundingClientRect();
      const distance = Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
      if (distance < nearest.distance && labelOf(marker).includes("\n"))
        nearest = { distance, text: labelOf(marker) };
    }
    tip.textContent = nearest.text;
    tip.hidden = nearest.text === "";
    tip.style.left = "0";
    const above = clientY - tip.offsetHeight - 12;
    tip.style.top = `${above < 0 ? clientY + 20 : above}px`;
    tip.style.left = `${Math.max(4, Math.min(clientX + 12, document.documentElement.clientWidth - tip.offsetWidth - 4))}px`;
  };
  document.addEventListener("pointermove", point);
  document.addEventListener("pointerdown", point);
  document.addEventListener("scroll", () => tip.toggleAttribute("hidden", true), true);
}

export const SCRIPT = `(${enliven})();`;
