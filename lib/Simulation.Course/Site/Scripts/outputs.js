// What shows under a cell.
import { element, messageOf } from "./dom.js";

/** @import { Output } from "./protocol.js" */

export class Outputs {
  element = element("div", { class: "outputs", "aria-live": "polite" });

  /** @type {string | undefined} "todo", "wrong" or "right", if the last run ended in a verdict. */
  verdict;

  /** @param {Element[]} stored What the kernel showed when the site was written. */
  constructor(stored) {
    this.element.append(...stored);
  }

  /** Empties the place but keeps its height until `end`, so that the page does not jump. */
  begin() {
    this.verdict = undefined;
    this.element.style.minHeight = `${this.element.offsetHeight}px`;
    for (const chart of this.element.querySelectorAll(".js-plotly-plot")) window.Plotly?.purge(chart);
    for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (this.element.querySelectorAll("a[download]"))) URL.revokeObjectURL(link.href);
    this.element.replaceChildren();
  }

  end() {
    this.element.querySelector(".working")?.remove();
    this.element.style.minHeight = "";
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
    shown.querySelectorAll(".simulation-chart").forEach(draw);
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
    const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    this.element.append(element("p", { class: "output" },
      element("a", { href, download: path.split("/").at(-1) ?? path }, `Enregistrer ${path}`), ` (${Math.ceil(content.length / 1000)} ko)`));
  }
}

/** @param {Element} chart */
async function draw(chart) {
  try {
    const figure = JSON.parse(chart.textContent ?? "");
    await window.simulationPlotly;
    chart.replaceChildren();
    await window.Plotly?.newPlot(chart, figure);
  } catch (error) {
    chart.textContent = `Le graphique n'a pas pu être tracé : ${messageOf(error)}`;
  }
}
