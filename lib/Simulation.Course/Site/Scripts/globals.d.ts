type Draw = (target: Element, figure: any) => Promise<unknown>;

interface Window {
  Plotly?: { newPlot: Draw; react: Draw; toImage: Draw; purge(target: Element): void };
  katex?: { render(tex: string, target: Element, options: object): void };
  simulationDraw?: Draw;
  simulationWritten?: (target: Element, text: string) => void;
  simulationVeil?: { lift(cell: Element): void; lower(): void };
  /** The blocks of each step. `skipped` holds numbers of sections ("3") and of exercises ("4.2"). */
  simulationSteps?: (main: Element, skipped: string[]) => Element[][];
  /** Settles once plotly.js is in the page. The script of each stored chart waits for it. */
  simulationPlotly?: Promise<unknown>;
}
