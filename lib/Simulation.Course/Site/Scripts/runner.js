// The queue of cells to run, and the memory of those that have.
import { MissedFile } from "./channel.js";
import { messageOf } from "./dom.js";
import { namesOf } from "./identity.js";
import { notify, withdraw } from "./notices.js";

/** @import { Cell, State } from "./cell.js" */
/** @import { Engine } from "./engine.js" */

export class Runner {
  /** @type {Map<Cell, State>} The waiting cells, each with the state to go back to. */
  #queue = new Map();
  /** @type {Map<Cell, string>} The text that each cell last ran on this engine, with success or not. */
  #ran = new Map();
  /** @type {Cell | undefined} */
  #running;
  #isBusy = false;
  #isStopping = false;
  #engine;
  #chapter;
  #data;
  #onStatus;

  /**
   * @param {Engine} engine
   * @param {import("./chapter.js").Chapter} chapter
   * @param {import("./data-files.js").DataFiles} data
   * @param {(state: "busy" | "ready" | "failed", text: string, running?: Cell) => void} onStatus
   */
  constructor(engine, chapter, data, onStatus) {
    this.#engine = engine;
    this.#chapter = chapter;
    this.#data = data;
    this.#onStatus = onStatus;
    data.onChange = path => {
      for (const cell of chapter.cells.filter(({ paths }) => paths.includes(path))) {
        this.#ran.delete(cell);
        cell.outputs.withdraw(path);
        cell.outdate();
      }
    };
  }

  /** Loads the engine, and says whether that worked. */
  async start() {
    try {
      await this.#engine.ready();
      withdraw("engine");
      if (!this.#isBusy) this.#onStatus("ready", "Prêt");
      return true;
    } catch (error) {
      this.#onStatus("failed", "Moteur indisponible");
      notify("engine", `Le moteur n'a pas pu être chargé : vérifiez le réseau. Vos modifications sont gardées. (${messageOf(error)})`,
        ["Réessayer", () => this.start()]);
      return false;
    }
  }

  /**
   * The cells above this one whose present text has not run, or not since the identifier has changed.
   * @param {Cell} cell
   */
  pendingBefore(cell) {
    const { cells, identity } = this.#chapter, isNew = (/** @type {Cell} */ one) => this.#ran.get(one) !== one.code;
    const firstOutdated = identity && isNew(identity) ? cells.indexOf(identity) : cells.length;
    return cells.slice(0, cells.indexOf(cell))
      .filter((earlier, i) => earlier.isInLine && (isNew(earlier) || i > firstOutdated));
  }

  /** @param {Cell} cell */
  run(cell) {
    // Every statement is then the student's own.
    if (cell === this.#chapter.identity) return this.runAll();

    // A second click must not draw new numbers behind the first.
    if (cell !== this.#running || this.#ran.get(cell) !== cell.code) this.#enqueue([...this.pendingBefore(cell), cell]);
  }

  runAll() {
    this.#enqueue(this.#chapter.cells.filter(cell => cell.isInLine));
  }

  stop() {
    for (const [cell, state] of this.#queue) cell.setState(cell === this.#running ? "running" : state);
    this.#queue.clear();
    if (!this.#running) return;
    this.#isStopping = true;
    this.#onStatus("busy", "Arrêt en cours…", this.#running);
    this.#engine.stop();
  }

  restart() {
    this.stop();
    this.#engine.reset();
    this.#forget();
    this.start();
  }

  #forget() {
    this.#ran.clear();
    for (const cell of this.#chapter.cells) cell.setState("idle");
  }

  /** @param {Cell[]} cells */
  #enqueue(cells) {
    this.#engine.expectCell();
    for (const cell of cells.filter(wanted => !this.#queue.has(wanted))) {
      this.#queue.set(cell, cell.state);
      if (cell !== this.#running) cell.setState("queued");
    }
    this.#showQueue();
    if (!this.#isBusy) this.#drain();
  }

  #showQueue() {
    const running = this.#running;
    if (!running || this.#isStopping) return;
    this.#onStatus("busy", this.#queue.size > 0 ? `Exécution (encore ${this.#queue.size})…` : "Exécution…", running);
    for (const cell of this.#queue.keys()) {
      if (cell !== running) cell.waitFor(running);
    }
  }

  async #drain() {
    this.#isBusy = true;
    let failures = 0, isUp = true;
    this.#isStopping = false;
    while (this.#queue.size > 0 && (isUp = await this.start())) {
      // Stop may have emptied the queue while the engine loaded.
      const [next] = this.#queue.keys();
      if (!next) break;

      // An answer may have been edited while its check waited.
      const answer = this.#chapter.answerOf(next);
      const cell = answer && this.#ran.get(answer) !== answer.code ? answer : next;
      this.#queue.delete(cell);
      if (cell.element.isConnected && await this.#runOne(cell) === "failed") failures++;
    }
    this.#isBusy = false;
    if (!isUp) return this.stop();
    this.#onStatus("ready", this.#isStopping ? "Arrêté" : failures > 0 ? `${failures} cellule${failures > 1 ? "s" : ""} en échec` : "Prêt");
  }

  /** @param {Cell} cell */
  async #runOne(cell) {
    const { code, outputs } = cell, start = performance.now();

    // The search for remarks takes time, and in a chapter that is as the kernel ran it, it would find only what the kernel did.
    const mayBeRemarked = cell.hadRemark || this.#chapter.cells.some(other => other.isEdited);
    [this.#running, this.#isStopping] = [cell, false];
    const answer = this.#chapter.answerOf(cell), judged = answer && this.#ran.get(answer);
    const { identity } = this.#chapter, identifier = (identity && this.#ran.get(identity)) ?? "";
    if (cell.slot.kind === "aside") this.#forgetRivalsOf(code);
    if (cell === identity && identifier !== code) this.#forgetAfter(cell);
    for (const path of outputs.files.keys()) {
      if (this.#ran.get(cell) !== code && !code.includes(path)) outputs.withdraw(path);
    }
    this.#ran.set(cell, code);
    cell.setState("running");
    this.#showQueue();
    outputs.begin();
    cell.element.dispatchEvent(new Event("cellstart", { bubbles: true }));

    /** @type {import("./protocol.js").Outcome} */
    let outcome;
    try {
      outcome = await this.#engine.run(cell.language === "csharp" ? code : `#!${cell.language}\n${code}`, mayBeRemarked, output => outputs.add(output));
    } catch (error) {
      console.warn(error);
      outcome = this.#isStopping ? "stopped" : "failed";
      const why = error instanceof MissedFile
        ? "Le moteur s'est arrêté, et l'un de ses fichiers n'a pas pu être téléchargé : vérifiez le réseau"
        : "Le moteur s'est arrêté, faute de mémoire sans doute";
      outputs.add({
        kind: "error",
        content: `${this.#isStopping ? "Pour arrêter cette cellule, il a fallu redémarrer le moteur" : why}. `
          + "Les variables sont perdues, mais pas votre code : les cellules précédentes seront relancées avec la prochaine.",
      });
      this.stop();
      this.#forget();

      // It must not be run again unasked.
      this.#ran.set(cell, code);
    }
    for (const content of await this.#data.warningsFor(cell.paths)) outputs.add({ kind: "error", content });
    this.#running = undefined;
    outputs.end();
    cell.setState(outcome, performance.now() - start);
    if (judged !== undefined) this.#chapter.judge(cell, judged + identifier);
    if (this.#queue.has(cell)) {
      this.#queue.set(cell, outcome);
      cell.setState("queued");
    }
    cell.element.dispatchEvent(new CustomEvent("cellend", { bubbles: true, detail: outcome }));
    return outcome;
  }

  /** @param {Cell} cell */
  #forgetAfter(cell) {
    for (const later of this.#chapter.cells.slice(this.#chapter.cells.indexOf(cell) + 1)) {
      this.#ran.delete(later);
      later.outdate();
    }
  }

  /** @param {string} code An old version, which is about to take the names of the cell that it was set aside from. */
  #forgetRivalsOf(code) {
    const names = namesOf(code);
    for (const cell of this.#chapter.cells) {
      if (namesOf(cell.code).some(name => names.includes(name))) this.#ran.delete(cell);
    }
  }
}
