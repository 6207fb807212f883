// One cell of code or one written answer on the page: its editor, its buttons, its state and its outputs.
import { button, element } from "./dom.js";
import { numberOf, printOf, roleOf } from "./identity.js";
import { offerMends } from "./mends.js";
import { Outputs } from "./outputs.js";
import { writtenEditor } from "./written-editor.js";

/** @import { Slot } from "./placement.js" */

/** @typedef {"idle" | "queued" | "running" | import("./protocol.js").Outcome} State */

/**
 * What a cell asks of its chapter.
 * @typedef {object} CellActions
 * @property {import("./editor.js").MakeEditor} makeEditor
 * @property {(cell: Cell) => void} run
 * @property {() => void} stop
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
  /** @type {string | undefined} For a check, the print of the answer that its outputs are about. */
  judged;
  /** @type {string | undefined} For a check, the stored verdict that it last heard of. */
  #heard;
  #isOvertaken = false;
  #subject = "votre réponse";
  /** @type {Cell | undefined} */
  #awaited;
  #editor;
  #run;
  #stop;
  #discard;
  #onEdit;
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
    this.#shown = written ? slot.original : slot.code;
    this.#onEdit = (/** @type {string} */ code) => {
      this.slot.code = code;
      actions.save(this);
      this.#refresh();
    };
    this.isWritten = roleOf(slot.original || slot.code) === "reponse";
    this.#editor = this.isWritten ? writtenEditor(slot, this.#onEdit) : actions.makeEditor({
      code: slot.code,
      label: written ? `Code de la cellule ${written.dataset.cell}` : "Code de votre cellule",
      onRun: () => actions.run(this),
      suggest: (code, position) => actions.suggest(this, code, position),
      onChange: this.#onEdit,
    });
    this.#run = button("Exécuter", () => actions.run(this),
      { class: "run", title: "Maj + Entrée", "aria-keyshortcuts": "Shift+Enter" });
    this.#stop = button("Arrêter", actions.stop, { class: "stop" });
    this.#discard = button(written ? "Rétablir l'original" : "Supprimer", () => actions.discard(this));
    if (roleOf(slot.original) === "verification") {
      // Its code is not for the student to read or change, and it names the usual mistakes.
      this.#foldButton = button("", () => this.#fold(!this.element.classList.contains("folded")));
      this.#editor.element.addEventListener("focusin", () => this.#fold(false));
      this.#fold(!this.isEdited);
    }
    const controls = element("div", { class: "controls" },
      ...this.isWritten ? [] : [this.#run, this.#stop, this.#status], this.#foldButton ?? "", this.#discard,
      button("Ajouter une cellule", () => actions.addAfter(this)));
    this.element.replaceChildren(element("div", { class: "source" }, this.#note, this.#editor.element, controls), this.outputs.element);
    this.#refresh();
  }

  get code() {
    return this.slot.code;
  }

  get isEdited() {
    return this.slot.code !== this.slot.original;
  }

  /** Whether it is run with the others. */
  get isInLine() {
    return this.slot.kind !== "aside" && !this.isWritten;
  }

  /** The files that it names or has written. */
  get paths() {
    const quoted = [...this.code.matchAll(/"((?:[^"\\/.\n][^"\\/\n]*\/)*[^"\\/\n]+\.\w+)"/g)].map(found => found[1]);
    return [...quoted, ...this.outputs.files.keys()];
  }

  focus() {
    this.#editor.focus();
  }

  /** A button that names this cell, and leads to its Stop. */
  link() {
    const role = roleOf(this.slot.original), line = this.code.trim().split("\n")[0];
    const name = role ? `${role === "exercice" ? "Exercice" : "Vérification"} ${numberOf(this.slot.original)}`
      : `« ${line.length > 28 ? `${line.slice(0, 27)}…` : line} »`;
    return button(name, () => {
      this.#stop.scrollIntoView({ block: "center" });
      this.#stop.focus();
    }, { class: "lead-to", title: "Aller à la cellule en cours" });
  }

  /** @param {Cell} running */
  waitFor(running) {
    this.#awaited = running;
    this.#refresh();
  }

  /** Says that what it read has changed since it ran. */
  outdate() {
    if (this.state === "done" || this.state === "failed") this.#isOvertaken = true;
    this.#refresh();
  }

  /**
   * Keeps a check in step with its answer, and with the verdict that is stored for that.
   * @param {Slot} answer
   * @param {Slot} [identity] In a homework, a verdict holds for one identifier.
   */
  follow({ code, original, saved }, identity) {
    const { verdict, judged } = saved ?? {};
    const isShown = verdict === this.outputs.verdict && judged === this.judged;
    if (verdict && !isShown && this.#heard !== verdict + judged && this.state !== "running") {
      this.outputs.recall(verdict);
      [this.judged, this.#shown] = [judged, this.code];
    }
    this.#heard = verdict && verdict + judged;
    const seen = this.judged ?? printOf(original + (identity?.original ?? ""));
    this.#isOvertaken = seen !== printOf(code + (identity?.code ?? ""));
    if (identity) this.#subject = "votre réponse ou votre identifiant";
    this.#refresh();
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
    if (state === "running") [this.#shown, this.#isOvertaken] = [this.code, false];
    this.#awaited = undefined;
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
    const box = this.#editor.element.querySelector("[role=textbox]") ?? this.#editor.element;
    box.setAttribute("tabindex", isFolded ? "-1" : "0");
  }

  #refresh() {
    const isBusy = this.state === "queued" || this.state === "running";
    const isChanged = this.#shown !== this.code, isStale = !isBusy && (isChanged || this.#isOvertaken);
    Object.assign(this.element.dataset, { state: this.state, kind: this.slot.kind });
    this.element.classList.toggle("stale", isStale);
    if (isStale) this.#status.textContent = isChanged ? "Modifiée, à relancer" : "À relancer";
    else if (this.#awaited) this.#status.replaceChildren("En attente de ", this.#awaited.link());
    else this.#status.textContent = words[this.state] + (this.state === "done" ? this.#seconds : "");
    if (!isBusy && document.activeElement === this.#stop) this.#run.focus({ preventScroll: true });
    this.#stop.hidden = !isBusy;
    this.#discard.hidden = this.slot.kind === "edit" && !this.isEdited;
    this.#note.textContent = this.#noteText();
    offerMends(this.outputs.element, this.#shown, this.code, code => {
      this.#editor.setCode(code);
      this.#onEdit(code);
    });
  }

  #noteText() {
    const { kind, saved, isRival, isOutdated } = this.slot;
    if (kind === "aside") {
      const why = saved?.kind === "edit" && !isRival
        ? "Vous aviez écrit ceci dans une cellule que le cours n'a plus" : "Votre ancienne version, mise de côté";
      return this.isWritten ? `${why}.` : `${why}. Elle ne s'exécute que par son propre bouton.`;
    }
    if (this.#isOvertaken && this.outputs.verdict && this.outputs.verdict !== "todo") {
      return `Ce verdict est périmé : ${this.#subject} a changé depuis. Relancez la vérification.`;
    }
    return isOutdated && this.isEdited
      ? "Le cours a changé cette cellule. Voici votre version ; « Rétablir l'original » montre la nouvelle." : "";
  }
}
