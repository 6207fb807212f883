interface Window {
  Plotly?: { newPlot(target: Element, figure: unknown): Promise<unknown>; purge(target: Element): void };
  /** Settles once plotly.js is in the page. The script of each stored chart waits for it. */
  simulationPlotly?: Promise<unknown>;
}
