// What shows under a cell.
import { element } from "./dom.js";
import { drawSoon, forget } from "./drawing.js";

/** @import { Output } from "./protocol.js" */

export class Outputs {
  element = element("div", { class: "outputs", "aria-live": "polite" });

  /** @type {string | undefined} "todo", "wrong" or "right", if the last run ended in a verdict. */
  verdict;

  /** @type {Map<string, HTMLElement>} The link to each file that the cell wrote, in this run or an earlier one. */
  files = new Map();

  /** @param {Element[]} stored What the kernel showed when the site was written. */
  constructor(stored) {
    this.element.append(...stored);
  }

  /** Empties the place but keeps its height until `end`, so that the page does not jump. */
  begin() {
    this.verdict = undefined;
    this.element.style.minHeight = `${Math.min(this.element.offsetHeight, innerHeight)}px`;
    this.element.querySelectorAll(".simulation-chart").forEach(forget);
    this.element.replaceChildren();
  }

  end() {
    this.element.querySelector(".working")?.remove();
    this.element.append(...this.files.values());
    this.element.style.minHeight = "";
  }

  /** @param {string} path */
  withdraw(path) {
    URL.revokeObjectURL(this.files.get(path)?.querySelector("a")?.href ?? "");
    this.files.get(path)?.remove();
    this.files.delete(path);
  }

  /** @param {"right" | "wrong"} verdict One from another visit or tab, of which only the outcome is kept. */
  recall(verdict) {
    this.begin();
    this.element.append(element("p", { class: "output recalled", "data-verdict": verdict },
      element("strong", {}, verdict === "right" ? "✓ Juste" : "✗ Faux"),
      " à la dernière vérification. Exécutez cette cellule pour en revoir le détail."));
    this.verdict = verdict;
    this.end();
  }

  /** @param {Output} output */
  add(output) {
    switch (output.kind) {
      case "text": return this.#print(output.content);
      case "html": return this.#show(output.content);
      case "progress": return this.#advance(output.content);
      case "error": return this.element.append(element("pre", { class: "error" }, output.content));
      case "verdict": return void (this.verdict = JSON.parse(output.content).status);
      case "file": return this.#offer(output.path, output.content);
    }
  }

  /** @param {string} text */
  #print(text) {
    const printed = this.element.querySelector(":scope > .printed:last-child > pre")
      ?? this.element.appendChild(element("div", { class: "output printed" })).appendChild(element("pre", { tabindex: "0" }));
    printed.append(text);
  }

  /** @param {string} html */
  #show(html) {
    const shown = this.element.appendChild(element("div", { class: "output" }));
    shown.innerHTML = html;
    shown.querySelectorAll(".simulation-chart").forEach(drawSoon);
  }

  /** @param {string} html A progress bar, or nothing once the work is done. */
  #advance(html) {
    this.element.querySelector(".working")?.remove();
    if (html) this.element.appendChild(element("div", { class: "output working", "aria-live": "off" })).innerHTML = html;
  }

  /**
   * @param {string} path
   * @param {import("./protocol.js").Bytes} content
   */
  #offer(path, content) {
    this.withdraw(path);
    const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    this.files.set(path, element("p", { class: "output" },
      element("a", { href, download: path.split("/").at(-1) ?? path }, `Enregistrer ${path}`), ` (${Math.ceil(content.length / 1000)} ko)`));
  }
}
