// The chapter's code cells, in order, kept in step with the stored work: storage is changed first, and the page follows.
import { Cell } from "./cell.js";
import { part } from "./dom.js";
import { addressOf } from "./files.js";
import { isIdentity, labelOf, numberOf, outline, printOf, roleOf, titleOf } from "./identity.js";
import { isEditable, languageOf, sourceOf } from "./ipynb.js";
import { merge, settleRivals } from "./merge.js";
import { notify } from "./notices.js";
import { place } from "./placement.js";
import { news } from "./storage.js";
import { chapters, erase, homeOf, newKey, store, workOn } from "./work.js";

/** @import { CellActions } from "./cell.js" */
/** @import { Slot } from "./placement.js" */

export class Chapter {
  name = part("#notebook").dataset.name ?? "";
  /** @type {import("./ipynb.js").Notebook} */
  notebook = JSON.parse(part("#notebook").textContent ?? "");
  plain = this.notebook.cells.map(cell => ({ isCode: isEditable(cell), source: sourceOf(cell) }));
  course = outline(this.plain);
  /** The name that its work goes by: a host keeps the page of a chapter that has since been renamed. */
  home = homeOf({
    chapter: this.name, title: titleOf(this.plain), order: this.course.map(({ key }) => key), traits: [], at: "",
  }) ?? this.name;
  /** @type {Cell[]} */
  cells = [];
  #actions;

  /** @param {Pick<CellActions, "makeEditor" | "run" | "stop" | "suggest">} actions */
  constructor(actions) {
    /** @type {CellActions} */
    this.#actions = {
      ...actions,
      save: cell => this.#save(cell),
      addAfter: cell => this.#addAfter(cell),
      discard: cell => this.#discard(cell),
    };
    this.#refresh();
    news.addEventListener("change", () => this.#refresh());
    if (this.home !== this.name) {
      notify("moved", "Ce chapitre a une nouvelle page, où votre travail vous suit.",
        ["Y aller", () => location.assign(addressOf(`${this.home}.html`))]);
    } else if (chapters.size > 0 && !chapters.has(this.name)) {
      notify("moved", "Cette page n'est plus au sommaire du cours. S'il y manque votre travail, cherchez-le là.");
    }
  }

  get order() {
    return this.cells.map(cell => cell.slot.key);
  }

  /** The cell of a homework that gives the student's identifier, on which all that follows depends. */
  get identity() {
    return this.cells.find(({ slot }) => isIdentity(slot.original));
  }

  /** @param {Cell} check The cell that it judges, if it is a check. */
  answerOf({ slot: { original } }) {
    if (roleOf(original) !== "verification") return undefined;
    return this.cells.find(({ slot }) => labelOf(slot.original) === `exercice-${numberOf(original)}`);
  }

  /**
   * A verdict is stored with the answer, so it goes where that goes. The course's own text earns none.
   * @param {Cell} check One that has just run.
   * @param {string} code The text of the answer that it saw, then that of the identifier's cell.
   */
  judge(check, code) {
    const slot = this.answerOf(check)?.slot, status = check.outputs.verdict;
    const verdict = status === "right" || status === "wrong" ? status : undefined;
    check.judged = printOf(code);
    if (slot?.saved && check.state !== "stopped") {
      slot.saved = store({ ...slot.saved, verdict, judged: verdict && check.judged });
    }
    this.#showVerdicts();
  }

  #refresh() {
    const before = new Map(this.cells.map(cell => [cell.slot.key, cell]));
    this.cells = place(this.course, workOn(this.home)).map(slot => {
      const known = before.get(slot.key), own = this.course.find(({ key }) => key === slot.key);
      before.delete(slot.key);
      known?.update(slot);
      return known ?? new Cell(slot, this.#actions,
        own && part(`[data-cell="${own.index + 1}"]`), own && languageOf(this.notebook.cells[own.index]));
    });
    for (const gone of before.values()) gone.element.remove();
    this.#arrange();
    this.#showVerdicts();
  }

  /** An added cell goes under the one before it, and an earlier version right above its cell, past the text between. */
  #arrange() {
    /** @type {Set<Cell>} */
    const above = new Set();
    for (const [i, cell] of [...this.cells.entries()].reverse()) {
      const next = this.cells[i + 1], isVersion = cell.slot.isRival || cell.slot.saved?.kind === "aside";
      if (!isVersion || !(next?.slot.kind === "edit" || above.has(next))) continue;
      above.add(cell);
      if (next.element.previousElementSibling !== cell.element) next.element.before(cell.element);
    }
    this.cells.forEach((cell, i) => {
      const previous = this.cells[i - 1]?.element ?? part("#notebook");
      if (cell.slot.kind === "edit" || above.has(cell)) return;
      if (previous.nextElementSibling !== cell.element) previous.after(cell.element);
    });
  }

  #showVerdicts() {
    const identity = this.identity?.slot;
    for (const cell of this.cells) {
      const answer = this.answerOf(cell);
      if (answer) cell.follow(answer.slot, identity);
    }
  }

  /**
   * @param {Slot} slot
   * @param {string[]} order
   */
  #store(slot, order = this.order) {
    const { kind, code, original, key: at, traits, saved } = slot;

    // Later than the text that it changes, even if that came from a machine whose clock is ahead.
    const time = Math.max(Date.now(), (saved?.time ?? 0) + 1);
    slot.saved = store({ ...saved, kind, code, original, order, at, traits, chapter: this.home, time });
  }

  /** @param {Cell} cell */
  #save({ slot }) {
    settleRivals(this.cells.map(cell => cell.slot));
    if (slot.kind === "edit" && slot.code === slot.original) {
      erase(slot.saved);
      slot.saved = undefined;
    } else {
      this.#store(slot);
    }
    this.#showVerdicts();
  }

  /** @param {Cell} cell */
  #addAfter(cell) {
    const key = newKey(), order = this.order.toSpliced(this.cells.indexOf(cell) + 1, 0, key);
    this.#store({ key, kind: "scratch", code: "", original: "", traits: [] }, order);
    this.#refresh();
    this.cells.find(({ slot }) => slot.key === key)?.focus();
  }

  /** @param {Cell} cell */
  #discard(cell) {
    settleRivals(this.cells.map(({ slot }) => slot));
    const { kind, code, saved } = cell.slot, discardedAt = Date.now();
    const next = kind === "edit" ? cell : this.cells[this.cells.indexOf(cell) - 1];
    erase(saved);
    this.#refresh();
    next?.focus();
    if (!saved || !code.trim()) return;
    notify("undo", kind === "edit" ? "La cellule est revenue à l'original." : "La cellule est supprimée.", ["Annuler", () => {
      const fates = merge(this.home, this.course, [{ ...saved, time: Math.min(saved.time, discardedAt) }]);
      this.#refresh();
      if (fates.includes("older")) notify("undo", "Votre nouveau texte reste ; l'ancien est mis de côté, au-dessus.");
    }]);
  }
}
