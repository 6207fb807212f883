// The chapter's code cells, in order, kept in step with the stored work: storage is changed first, and the page follows.
import { Cell } from "./cell.js";
import { part } from "./dom.js";
import { keysOf } from "./identity.js";
import { languageOf, sourceOf } from "./ipynb.js";
import { notify } from "./notices.js";
import { isSaved, place } from "./placement.js";
import { Shelf } from "./storage.js";

/** @import { CellActions } from "./cell.js" */
/** @import { Saved } from "./placement.js" */

export class Chapter {
  name = part("#notebook").dataset.name ?? "";
  /** @type {import("./ipynb.js").Notebook} */
  notebook = JSON.parse(part("#notebook").textContent ?? "");
  /** @type {Cell[]} */
  cells = [];
  #shelf = new Shelf("cells", this.name);
  #added = 0;
  #actions;

  /** @param {Pick<CellActions, "makeEditor" | "run" | "suggest">} actions */
  constructor(actions) {
    /** @type {CellActions} */
    this.#actions = { ...actions, save: cell => this.#save(cell), addAfter: cell => this.#addAfter(cell), discard: cell => this.#discard(cell) };
    const written = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-cell]"))];
    const indexes = written.map(cell => Number(cell.dataset.cell) - 1);
    const originals = indexes.map(index => sourceOf(this.notebook.cells[index]));

    /** The course's own cells. `index` is the place of each among all those of the notebook. */
    this.course = keysOf(originals).map((key, i) => ({ key, original: originals[i], index: indexes[i], written: written[i] }));
    this.refresh();
    this.#shelf.watch(() => this.refresh());
    addEventListener("beforeunload", event => this.#shelf.hasUnsaved && event.preventDefault());
  }

  get order() {
    return this.cells.map(cell => cell.slot.key);
  }

  /** A key for a cell of the student's own, which sorts after all earlier ones. */
  newKey() {
    this.#added = Math.max(Date.now(), this.#added + 1);
    return `~${this.#added.toString(36)}${Math.random().toString(36).slice(2, 6)}`;
  }

  /**
   * Call `refresh` afterwards.
   * @param {string} key
   * @param {Saved} record
   */
  store(key, record) {
    const storedAs = this.cells.find(cell => cell.slot.key === key)?.slot.storedAs;
    this.#shelf.write(key, record.kind === "edit" && record.code === record.original ? null : record);
    if (storedAs && storedAs !== key) this.#shelf.write(storedAs, null);
  }

  refresh() {
    const before = new Map(this.cells.map(cell => [cell.slot.key, cell]));
    this.cells = place(this.course, this.#shelf.read(isSaved)).map(slot => {
      const known = before.get(slot.key), own = this.course.find(({ key }) => key === slot.key);
      before.delete(slot.key);
      known?.update(slot);
      return known ?? new Cell(slot, this.#actions, own?.written, own && languageOf(this.notebook.cells[own.index]));
    });
    for (const gone of before.values()) gone.element.remove();
    this.cells.forEach(({ element, slot }, i) => {
      const previous = this.cells[i - 1]?.element ?? part("#notebook");
      if (slot.kind !== "edit" && previous.nextElementSibling !== element) previous.after(element);
    });
  }

  /** @param {Cell} cell */
  #save({ slot }) {
    this.store(slot.key, { kind: slot.kind, code: slot.code, original: slot.original, order: this.order });
    slot.storedAs = slot.key;
  }

  /** @param {Cell} cell */
  #addAfter(cell) {
    const key = this.newKey();
    this.store(key, { kind: "scratch", code: "", original: "", order: this.order.toSpliced(this.cells.indexOf(cell) + 1, 0, key) });
    this.refresh();
    this.cells.find(({ slot }) => slot.key === key)?.focus();
  }

  /** @param {Cell} cell */
  #discard(cell) {
    const { key, kind, code, original, storedAs } = cell.slot, order = this.order;
    const next = kind === "edit" ? cell : this.cells[this.cells.indexOf(cell) - 1];
    this.#shelf.write(storedAs ?? key, null);
    this.refresh();
    next?.focus();
    if (!code.trim()) return;
    notify("undo", kind === "edit" ? "La cellule est revenue à l'original." : "La cellule est supprimée.", ["Annuler", () => {
      this.store(key, { kind, code, original, order });
      this.refresh();
    }]);
  }
}
