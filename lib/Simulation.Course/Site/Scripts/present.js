// « Présenter »: the chapter's own page, one step at a time, under as many of the steps before it as the screen holds.
"use strict";
{
  /** @type {(selector: string) => any} */
  const part = selector => document.querySelector(selector);
  const root = document.documentElement;
  /** @type {HTMLElement} */
  const main = part("main");
  /** @type {HTMLSelectElement} */
  const sections = part(".presenter select");
  /** @type {HTMLDialogElement} */
  const question = part("dialog.draft");

  const earlierAtMost = 5, smallType = 0.8, smallestType = 0.6;
  const isOn = () => root.classList.contains("presenting");
  const isBelowTop = (/** @type {Element} */ block) => block.getBoundingClientRect().bottom > 80;
  const storage = () => location.protocol === "file:" ? undefined : import("./storage.js").catch(() => undefined);

  /** @type {Element[][]} */
  let steps = [];
  let position = 0;
  /** @type {Element} A block of the present step, which finds it again once the page has changed. */
  let mark = main;
  /** @type {Element | undefined} The cell that « Suivant » is waiting for. */
  let awaited;

  async function start() {
    (await storage())?.suspendStoring();
    const inSight = [...main.children].find(block => !block.matches(".toolbar") && isBelowTop(block));
    window.simulationVeil?.lower();
    root.classList.add("presenting");
    main.tabIndex = -1;
    go(inSight ?? main);
  }

  async function askToQuit() {
    if ((await storage())?.hasDraft()) question.showModal();
    else await quit(false);
  }

  /** @param {boolean} keepsChanges */
  async function quit(keepsChanges) {
    stop();
    root.classList.remove("presenting");
    main.removeAttribute("tabindex");
    stage([], []);
    part("button.present").focus({ preventScroll: true });
    mark.scrollIntoView();
    (await storage())?.resumeStoring(keepsChanges);
  }

  /** @param {Element} block The step that holds it is shown, or else the next one. */
  function go(block) {
    mark = block;
    show();
    main.scrollTop = 0;
    main.focus();
  }

  function show() {
    if (!isOn()) return;
    steps = window.simulationSteps?.(main, part("[data-home]:checked")?.dataset.home.split(" ") ?? []) ?? [];
    if (mark.isConnected) position = steps.findIndex(step => step.some(block => !precedes(block, mark)));
    if (!steps[position]) position = steps.length - 1;
    mark = steps[position][0];

    const title = steps.findLastIndex(([first], i) => i <= position && first.matches("h1, h2, h3"));
    for (let from = Math.max(0, title, position - earlierAtMost); from <= position; from++) {
      stage(steps.slice(from, position).flat(), steps[position]);

      // A result is worth smaller type to stay above its comment, and so is a question above its cell.
      const isTied = steps[from][0].matches(".output") || mark.matches(".predicted > :first-child");
      if (fits(from === position ? smallestType : isTied && from === position - 1 ? smallType : 1)) break;
    }
    for (const box of main.querySelectorAll(".on-stage:not(.watched)")) {
      box.classList.add("watched");
      sizes.observe(box);
    }

    const heading = [...main.querySelectorAll("h2")].findLast(candidate => !precedes(mark, candidate));
    sections.value = heading?.id ?? "";
    part(".presenter progress").value = (position + 1) / steps.length;
    part(".presenter .next").textContent = cellToRun() ? "Résultat →" : "Suivant →";
  }

  /** @type {(a: Element, b: Element) => boolean} Whether a ends before b starts. */
  const precedes = (a, b) => a.compareDocumentPosition(b) === Node.DOCUMENT_POSITION_FOLLOWING;

  /** @type {(earlier: Element[], present: Element[]) => void} */
  function stage(earlier, present) {
    const wanted = new Set();
    for (const block of [...earlier, ...present]) {
      block.classList.toggle("earlier", earlier.includes(block));
      for (let holder = block; holder !== main; holder = holder.parentElement ?? main) wanted.add(holder);
    }
    for (const old of main.querySelectorAll(".on-stage")) old.classList.toggle("on-stage", wanted.has(old));
    for (const shown of wanted) shown.classList.add("on-stage");
    dispatchEvent(new Event("refit"));
  }

  /** @param {number} least How far the type may shrink, as a share of its size. */
  function fits(least) {
    for (let percent = 100; percent >= 100 * least; percent -= 4) {
      root.style.setProperty("--fit", String(percent / 100));
      if (!overflows()) return true;
    }
    return false;
  }

  const overflows = () => main.scrollHeight > main.clientHeight
    || [main, ...main.querySelectorAll(".on-stage, .display")].some(box => box.scrollWidth > box.clientWidth + 2);

  /** The last cell of this step, if it has one. */
  const cellHere = () => steps[position].at(-1)?.closest(".cell") ?? undefined;

  /** An exercise is left to the class. */
  const cellToRun = () => cellHere()?.matches(".veiled:not(.exercise *)") ? cellHere() : undefined;

  /** @type {(cell: Element | undefined) => HTMLElement | null | undefined} None where there is no engine. */
  const runButton = cell => part("[data-engine=failed]") ? null : cell?.querySelector("button.run");

  function next() {
    const cell = cellToRun(), last = steps[position].at(-1);
    if (cellHere()?.matches("[data-state=queued], [data-state=running]")) return;
    if (main.scrollTop + main.clientHeight < main.scrollHeight - 1) return main.scrollBy(0, 0.8 * main.clientHeight);
    if (runButton(cell)) {
      awaited = cell;
      return runButton(cell)?.click();
    }
    if (cell) window.simulationVeil?.lift(cell);
    if (last?.matches("summary") && last.textContent === "Réponse") last.parentElement?.toggleAttribute("open", true);
    move(1);
  }

  /** @param {number} offset */
  function move(offset) {
    show();
    go((steps[position + offset] ?? steps[position])[0]);
  }

  /** Unfolds what is folded here, or runs the cell. */
  function act() {
    const folded = steps[position].find(block => block.matches("details:not([open]) > summary"));
    if (!folded) return runButton(cellHere())?.click();
    folded.parentElement?.toggleAttribute("open");
    go(folded.nextElementSibling ?? folded);
  }

  function edit() {
    const soFar = steps.slice(0, position + 1).flat();
    const source = soFar.findLast(block => block.matches(".cell:not([data-role=check]) > .source"));
    if (!source) return;
    go(source);
    /** @type {HTMLElement} */ (source.querySelector("[role=textbox]")).focus();
  }

  /** Says whether there was anything to stop. */
  function stop() {
    const isBusy = part("[data-state=queued], [data-state=running]") !== null;
    if (isBusy) part(".toolbar .stop").click();
    return isBusy;
  }

  const previous = () => move(-1);

  /** @type {Record<string, () => unknown>} */
  const keys = {
    PageDown: next, ArrowRight: next, ArrowDown: next, " ": next,
    PageUp: previous, ArrowLeft: previous, ArrowUp: previous,
    Home: () => go(main),
    End: () => go(steps[steps.length - 1][0]),
    Enter: act, m: edit, M: edit,
  };

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const target = /** @type {Element} */ (event.target), { key } = event;
    if (question.open || event.altKey || event.ctrlKey || event.metaKey) return;

    // A clicker's Page Down and Page Up work wherever the cursor was left. Any other key is first a control's.
    const users = [" ", "Enter"].includes(key) ? "a, button, summary, input" : "[type=range]";
    if (key.startsWith("Page") || (key in keys && !target.matches(`[role=textbox], select, ${users}`))) {
      event.preventDefault();
      event.stopPropagation();
      keys[key]();
    } else if (target.matches("[role=textbox]")) {
      // The code that is being typed must not be pushed off the screen by its own result.
      mark = target.closest(".source") ?? mark;
    }
  }

  addEventListener("keydown", event => isOn() && onKey(event), { capture: true });

  // In reading too, Escape stops a cell from anywhere, unless it has just closed something.
  addEventListener("keydown", event => {
    const isTaken = event.defaultPrevented || /** @type {Element} */ (event.target).closest("dialog, nav form, .menu");
    if (event.key !== "Escape" || isTaken || stop() || !isOn()) return;
    event.preventDefault();
    if (document.activeElement?.matches("[role=textbox]")) main.focus();
    else askToQuit();
  });

  addEventListener("cellstart", ({ target }) => {
    const cell = /** @type {Element} */ (target);
    if (isOn() && cell.matches(".on-stage")) mark = cell;
  });
  addEventListener("cellend", ({ target }) => {
    const cell = /** @type {Element} */ (target), result = cell.querySelector(".outputs > *");
    const isHere = isOn() && steps[position].some(block => cell.contains(block) || !block.isConnected);
    if (isHere && result) mark = result;
    else if (isHere && cell === awaited) move(1);
    if (cell === awaited) awaited = undefined;
    show();
  });

  // An editor learns its height only once it is in sight, and grows as one types.
  const sizes = new ResizeObserver(() => requestAnimationFrame(show));
  sizes.observe(main);

  sections.append(...[...main.querySelectorAll("h2")].map(heading => new Option(heading.innerText, heading.id)));
  sections.addEventListener("change", () => {
    mark = document.getElementById(sections.value) ?? main;
    show();
  });
  part("[data-home]")?.addEventListener("change", show);
  question.addEventListener("close", () => {
    if (question.returnValue) quit(question.returnValue === "keep");
    question.returnValue = "";
  });
  part("button.present").addEventListener("click", start);
  part(".presenter .previous").addEventListener("click", previous);
  part(".presenter .next").addEventListener("click", next);
  part(".presenter .quit").addEventListener("click", askToQuit);
}
