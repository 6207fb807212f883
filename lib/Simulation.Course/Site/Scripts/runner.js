// The queue of cells to run, and the memory of those that have.
import { messageOf } from "./dom.js";
import { labelOf } from "./identity.js";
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
  #cells;
  #onStatus;
  #onVerdict;

  /**
   * @param {Engine} engine
   * @param {() => Cell[]} cells
   * @param {(state: "busy" | "ready" | "failed", text: string) => void} onStatus
   * @param {(exercise: string, verdict: string | undefined) => void} onVerdict
   */
  constructor(engine, cells, onStatus, onVerdict) {
    this.#engine = engine;
    this.#cells = cells;
    this.#onStatus = onStatus;
    this.#onVerdict = onVerdict;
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
   * The cells above this one whose present text has not run.
   * @param {Cell} cell
   */
  pendingBefore(cell) {
    const cells = this.#cells();
    return cells.slice(0, cells.indexOf(cell)).filter(earlier => earlier.slot.kind !== "aside" && this.#ran.get(earlier) !== earlier.code);
  }

  /** @param {Cell} cell */
  run(cell) {
    // A second click must not draw new numbers behind the first.
    if (cell !== this.#running || this.#ran.get(cell) !== cell.code) this.#enqueue([...this.pendingBefore(cell), cell]);
  }

  runAll() {
    this.#enqueue(this.#cells().filter(cell => cell.slot.kind !== "aside"));
  }

  stop() {
    for (const [cell, state] of this.#queue) cell.setState(cell === this.#running ? "running" : state);
    this.#queue.clear();
    if (!this.#running) return;
    this.#isStopping = true;
    this.#onStatus("busy", "Arrêt en cours…");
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
    for (const cell of this.#cells()) cell.setState("idle");
  }

  /** @param {Cell[]} cells */
  #enqueue(cells) {
    this.#engine.expectCell();
    for (const cell of cells.filter(wanted => !this.#queue.has(wanted))) {
      this.#queue.set(cell, cell.state);
      if (cell !== this.#running) cell.setState("queued");
    }
    if (!this.#isBusy) this.#drain();
  }

  async #drain() {
    this.#isBusy = true;
    let failures = 0, isUp = true;
    this.#isStopping = false;
    while (this.#queue.size > 0 && (isUp = await this.start())) {
      // Stop may have emptied the queue while the engine loaded.
      const [cell] = this.#queue.keys();
      if (!cell) break;
      this.#queue.delete(cell);
      this.#onStatus("busy", this.#queue.size > 0 ? `Exécution… (encore ${this.#queue.size})` : "Exécution…");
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
    const mayBeRemarked = cell.hadRemark || this.#cells().some(other => other.isEdited);
    [this.#running, this.#isStopping] = [cell, false];
    this.#ran.set(cell, code);
    cell.setState("running");
    outputs.begin();
    cell.element.dispatchEvent(new Event("cellstart", { bubbles: true }));

    /** @type {import("./protocol.js").Outcome} */
    let outcome;
    try {
      outcome = await this.#engine.run(cell.language === "csharp" ? code : `#!${cell.language}\n${code}`, mayBeRemarked, output => outputs.add(output));
    } catch (error) {
      console.warn(error);
      outcome = this.#isStopping ? "stopped" : "failed";
      outputs.add({
        kind: "error",
        content: `${this.#isStopping ? "Pour arrêter cette cellule, il a fallu redémarrer le moteur" : "Le moteur s'est arrêté, faute de mémoire sans doute"}. `
          + "Les variables sont perdues, mais pas votre code : les cellules précédentes seront relancées avec la prochaine.",
      });
      this.stop();
      this.#forget();

      // It must not be run again unasked.
      this.#ran.set(cell, code);
    }
    this.#running = undefined;
    outputs.end();
    cell.setState(outcome, performance.now() - start);
    if (this.#queue.has(cell)) {
      this.#queue.set(cell, outcome);
      cell.setState("queued");
    }
    const [kind, exercise] = labelOf(cell.slot.original)?.split("-") ?? [];
    if (kind === "verification" && outcome !== "stopped") this.#onVerdict(exercise, outputs.verdict);
    cell.element.dispatchEvent(new CustomEvent("cellend", { bubbles: true, detail: outcome }));
    return outcome;
  }
}
