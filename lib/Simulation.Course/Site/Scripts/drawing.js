// Draws the charts that cells show, one at a time, so that a loop of them leaves the page free to answer.
import { messageOf } from "./dom.js";

// Past that many in one cell, or once it is stopped, a chart waits to be scrolled to.
const drawnUnseen = 12;
const sight = new IntersectionObserver(entries => {
  for (const { target } of entries.filter(entry => entry.isIntersecting)) {
    sight.unobserve(target);
    queue = queue.then(() => draw(target));
  }
}, { rootMargin: "300px" });
let queue = Promise.resolve();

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
  try {
    await window.simulationPlotly;
    if (!chart.isConnected) return;
    const start = performance.now(), figure = JSON.parse(chart.textContent ?? "");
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
