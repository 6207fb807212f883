// Veils each cell's result, and the text that comments on it, until the cell has run or the reader asks.
// The style sheets say where a veil hides anything: under a « Prédisez » in reading, and everywhere in presenting.
"use strict";
{
  // A statement, a new title or another cell ends the comment on a result.
  const boundary = "h1, h2, h3, h4, blockquote, section, .cell, footer, script";

  /** @param {Element} block */
  const isQuestion = block => /^\s*Prédisez/.test(block.textContent ?? "")
    || [...block.querySelectorAll(":scope > strong")].some(words => /^Prédisez\s*[.:]/.test(words.textContent ?? ""));

  /** @type {Map<Element, Element[]>} Each cell, with all that its veil covers. */
  const veils = new Map();
  let isAsked = false;
  /** @type {Element[] | undefined} */
  let covered;
  for (const block of document.querySelectorAll("main > *")) {
    if (block.matches(".cell")) {
      veils.set(block, covered = [block]);
      if (isAsked) covered.push(offer(block));
      isAsked = false;
    } else if (isQuestion(block)) {
      [isAsked, covered] = [true, undefined];
    } else if (block.matches(boundary)) {
      [isAsked, covered] = [isAsked && block.matches("blockquote"), undefined];
    } else {
      covered?.push(block);
    }
  }
  for (const cell of document.querySelectorAll("main section .cell")) veils.set(cell, [cell]);
  for (const blocks of [...veils.values()].filter(([, next]) => next?.matches(".veil"))) {
    for (const block of blocks) block.classList.add("predicted");
  }

  /** @param {Element} cell */
  function offer(cell) {
    const veil = Object.assign(document.createElement("p"), { className: "veil" });
    /** @type {(textContent: string, cells: () => Iterable<Element>) => HTMLElement} */
    const lifter = (textContent, cells) => Object.assign(document.createElement("button"), {
      textContent,
      onclick() {
        for (const chosen of cells()) lift(chosen);
        // The button is gone, and the keyboard must go on from here.
        const result = /** @type {HTMLElement} */ (cell.lastElementChild);
        Object.assign(result, { tabIndex: -1 }).focus({ preventScroll: true });
      },
    });
    veil.append("Faites d'abord votre prédiction.");
    veil.append(lifter("Voir le résultat", () => [cell]), lifter("Tout dévoiler", () => veils.keys()));
    cell.after(veil);
    return veil;
  }

  /** @param {Element} cell */
  function lift(cell) {
    for (const block of veils.get(cell) ?? []) block.classList.remove("veiled");
  }

  function lower() {
    for (const block of [...veils.values()].flat()) block.classList.add("veiled");
  }

  lower();
  addEventListener("cellend", ({ target }) => lift(/** @type {Element} */ (target)));
  window.simulationVeil = { lift, lower };
}
