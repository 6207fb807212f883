// One code cell on the page: its editor, its buttons, its state and its outputs.
import { button, element } from "./dom.js";
import { labelOf } from "./identity.js";
import { Outputs } from "./outputs.js";

/** @import { Slot } from "./placement.js" */

/** @typedef {"idle" | "queued" | "running" | import("./protocol.js").Outcome} State */

/**
 * What a cell asks of its chapter.
 * @typedef {object} CellActions
 * @property {import("./editor.js").MakeEditor} makeEditor
 * @property {(cell: Cell) => void} run
 * @property {(cell: Cell) => void} save
 * @property {(cell: Cell) => void} addAfter
 * @property {(cell: Cell) => void} discard Puts a cell of the course back to its original, and removes any other.
 * @property {(cell: Cell, code: string, position: number) => Promise<import("./protocol.js").Suggestion[]>} suggest
 */

/** @type {Record<State, string>} */
const words = { idle: "", queued: "En attente…", running: "En cours…", done: "Exécutée", failed: "Échec", stopped: "Interrompue" };

export class Cell {
  /** @type {State} */
  state = "idle";
  #editor;
  #discard;
  /** @type {HTMLElement | undefined} */
  #foldButton;
  #note = element("p", { class: "note" });
  #status = element("span", { class: "status" });
  /** The text that made the outputs on show. */
  #shown;
  #seconds = "";

  /**
   * @param {Slot} slot
   * @param {CellActions} actions
   * @param {HTMLElement} [written] The cell as the site's writer left it, for a cell of the course.
   * @param {string} language
   */
  constructor(slot, actions, written, language = "csharp") {
    this.slot = slot;
    this.language = language;
    this.element = written ?? element("div", { class: "cell", "data-cell": slot.key });
    this.hadRemark = this.element.querySelector("[data-remark]") !== null;
    this.outputs = new Outputs([...this.element.children].slice(1));
    this.#shown = slot.original;
    this.#editor = actions.makeEditor({
      code: slot.code,
      label: written ? `Code de la cellule ${written.dataset.cell}` : "Code de votre cellule",
      onRun: () => actions.run(this),
      suggest: (code, position) => actions.suggest(this, code, position),
      onChange: code => {
        this.slot.code = code;
        actions.save(this);
        this.#refresh();
      },
    });
    this.#discard = button(written ? "Rétablir l'original" : "Supprimer", () => actions.discard(this));
    if (written && labelOf(slot.original)?.startsWith("verification")) {
      // Its code is not for the student to read or change, and it names the usual mistakes.
      this.#foldButton = button("", () => this.#fold(!this.element.classList.contains("folded")));
      this.#editor.element.addEventListener("focusin", () => this.#fold(false));
      this.#fold(!this.isEdited);
    }
    const controls = element("div", { class: "controls" },
      button("Exécuter", () => actions.run(this), { class: "run", title: "Maj + Entrée", "aria-keyshortcuts": "Shift+Enter" }),
      this.#status, this.#foldButton ?? "", this.#discard, button("Ajouter une cellule", () => actions.addAfter(this)));
    this.element.replaceChildren(element("div", { class: "source" }, this.#note, this.#editor.element, controls), this.outputs.element);
    this.#refresh();
  }

  get code() {
    return this.slot.code;
  }

  get isEdited() {
    return this.slot.code !== this.slot.original;
  }

  focus() {
    this.#editor.focus();
  }

  /** @param {Slot} slot */
  update(slot) {
    if (slot.code !== this.code) {
      this.#editor.setCode(slot.code);
      this.#fold(false);
    }
    this.slot = slot;
    this.#refresh();
  }

  /**
   * @param {State} state
   * @param {number} [milliseconds] How long it ran.
   */
  setState(state, milliseconds) {
    if (state === "running") this.#shown = this.code;
    this.state = state;
    this.#seconds = milliseconds ? ` en ${(milliseconds / 1000).toLocaleString("fr", { maximumFractionDigits: milliseconds < 1000 ? 2 : 1 })} s` : "";
    this.#refresh();
  }

  /** @param {boolean} isFolded Whether a check shows its first line only. */
  #fold(isFolded) {
    if (!this.#foldButton) return;
    this.element.classList.toggle("folded", isFolded);
    this.#foldButton.textContent = isFolded ? "Voir le code" : "Replier le code";
    this.#foldButton.ariaExpanded = String(!isFolded);
  }

  #refresh() {
    const isStale = this.#shown !== this.code && this.state !== "queued" && this.state !== "running";
    Object.assign(this.element.dataset, { state: this.state, kind: this.slot.kind });
    this.element.classList.toggle("stale", isStale);
    this.#status.textContent = isStale ? "Modifiée, à relancer" : words[this.state] + (this.state === "done" ? this.#seconds : "");
    this.#discard.hidden = this.slot.kind === "edit" && !this.isEdited;
    this.#note.textContent = this.slot.kind === "aside" ? "Votre ancienne version d'une cellule, mise de côté. Elle ne s'exécute que par son propre bouton."
      : this.slot.isOutdated && this.isEdited ? "Le cours a changé cette cellule. Voici votre version ; « Rétablir l'original » montre la nouvelle." : "";
  }
}
