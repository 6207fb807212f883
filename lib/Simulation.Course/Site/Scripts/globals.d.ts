type Draw = (target: Element, figure: any) => Promise<unknown>;

interface Window {
  Plotly?: { newPlot: Draw; react: Draw; toImage: Draw; purge(target: Element): void };
  katex?: { render(tex: string, target: Element, options: object): void };
  simulationDraw?: Draw;
  simulationWritten?: (target: Element, text: string) => void;
  simulationVeil?: { lift(cell: Element): void; lower(): void };
  /** The blocks of each step. `skipped` holds numbers of sections ("3") and of exercises ("4.2"). */
  simulationSteps?: (main: Element, skipped: string[]) => Element[][];
  /** Takes a stored chart, to draw it later. False if its own script must. */
  simulationDefer?: (target: HTMLElement, figure: any) => Promise<boolean>;
  /** Reading it fetches plotly.js, and it settles once that is in the page. */
  simulationPlotly?: Promise<unknown>;
}
