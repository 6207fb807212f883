// Draws charts one at a time, so that a loop of them leaves the page free to answer.
import { calm } from "./calm.js";
import { messageOf } from "./dom.js";

// Past that many in one cell, or once it is stopped, a chart waits to be scrolled to.
const drawnUnseen = 12;
const sight = new IntersectionObserver(entries => {
  for (const { target } of entries.filter(entry => entry.isIntersecting)) {
    sight.unobserve(target);
    queue = queue.then(() => draw(target));
  }
}, { rootMargin: "300px" });
let queue = Promise.resolve(), unhurried = calm;

/** @type {WeakMap<Element, unknown>} */
const stored = new WeakMap();

/**
 * A chart that came with the page. If it is out of sight, it lets the engine start first.
 * @param {HTMLElement} chart
 * @param {{ layout?: { height?: number } }} figure
 */
export function drawStored(chart, figure) {
  stored.set(chart, figure);

  // Its own words are for an editor, and a page printed this early would keep them.
  chart.textContent = "Graphique en cours de tracé. Pour l'imprimer, attendez qu'il apparaisse.";
  chart.classList.add("undrawn");
  chart.style.height = `${figure.layout?.height ?? 450}px`;
  sight.observe(chart);
  unhurried = unhurried.then(() => queue = queue.then(() => draw(chart)));
}

/** @param {Element} chart */
export function drawSoon(chart) {
  const count = chart.closest(".outputs")?.querySelectorAll(".simulation-chart").length ?? 0;
  chart.classList.add("undrawn");
  const mustWait = () => count > drawnUnseen || chart.closest("[data-state=stopped]");
  queue = queue.then(() => mustWait() ? sight.observe(chart) : draw(chart));
}

/** @param {Element} chart */
export function forget(chart) {
  sight.unobserve(chart);
  if (chart.matches(".js-plotly-plot")) window.Plotly?.purge(chart);
}

/** @param {Element} chart */
async function draw(chart) {
  if (!chart.matches(".undrawn")) return;
  try {
    await window.simulationPlotly;
    if (!chart.isConnected) return;
    const start = performance.now(), figure = stored.get(chart) ?? JSON.parse(chart.textContent ?? "");
    chart.replaceChildren();
    await window.simulationDraw?.(chart, figure);
    const spent = performance.now() - start;
    if (spent > 20) await new Promise(resolve => setTimeout(resolve, Math.min(spent / 2, 200)));
  } catch (error) {
    chart.textContent = `Le graphique n'a pas pu être tracé : ${messageOf(error)}`;
  } finally {
    chart.classList.remove("undrawn");
  }
}
