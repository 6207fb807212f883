// Joins the parts of a live chapter.
import { Chapter } from "./chapter.js";
import { Engine } from "./engine.js";
import { Runner } from "./runner.js";
import { Toolbar } from "./toolbar.js";
import { download, load } from "./transfer.js";

/**
 * @param {import("./editor.js").MakeEditor} makeEditor
 * @param {import("./data-files.js").DataFiles} data
 */
export function makeLive(makeEditor, data) {
  const target = document.querySelector(":target");
  const isAtTarget = target && Math.abs(target.getBoundingClientRect().top) < innerHeight;

  /** @type {Engine} */
  const engine = new Engine(() => data.all(), share => toolbar.showLoading(share));

  /** @type {Chapter} */
  const chapter = new Chapter({
    makeEditor,
    run: cell => runner.run(cell),
    stop: () => runner.stop(),
    suggest: (cell, code, position) => engine.complete(runner.pendingBefore(cell).map(earlier => earlier.code), code, position),
  });
  const runner = new Runner(engine, chapter, data, (state, text, cell) => toolbar.show(state, text, cell));
  const toolbar = new Toolbar({
    runAll: () => runner.runAll(),
    stop: () => runner.stop(),
    restart: () => runner.restart(),
    download: () => download(chapter),
    load: file => load(chapter, file),
    listData: () => data.own(),
    removeData: path => data.remove(path),
    addData: file => data.add(file, chapter.cells.flatMap(cell => cell.paths)),
  });

  // « Précédent » may bring this page back as it was, but for its variables.
  addEventListener("pagehide", () => engine.isLasting && runner.stop());
  addEventListener("pageshow", ({ persisted }) => persisted && engine.isLasting && runner.restart());

  // The editors have moved the place that the address points to.
  if (isAtTarget) target.scrollIntoView();
  runner.start().then(isUp => isUp ? engine.warmUp() : undefined).catch(console.warn);
}
