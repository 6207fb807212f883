// Joins the parts of a live chapter.
import { Chapter } from "./chapter.js";
import { DataFiles } from "./data-files.js";
import { chooseEditor } from "./editor.js";
import { Engine } from "./engine.js";
import { recordVerdict } from "./progress.js";
import { Runner } from "./runner.js";
import { Toolbar } from "./toolbar.js";
import { download, load } from "./transfer.js";

/** @param {import("./protocol.js").SiteManifest} site */
export async function makeLive(site) {
  const makeEditor = await chooseEditor(site);
  const target = document.querySelector(":target");
  const isAtTarget = target && Math.abs(target.getBoundingClientRect().top) < innerHeight;
  const data = new DataFiles(site.data);

  /** @type {Engine} */
  const engine = new Engine(() => data.all(), share => toolbar.showLoading(share));

  /** @type {Runner} */
  const runner = new Runner(
    engine, () => chapter.cells, (state, text) => toolbar.show(state, text), (exercise, verdict) => recordVerdict(chapter.name, exercise, verdict));
  const chapter = new Chapter({
    makeEditor,
    run: cell => runner.run(cell),
    suggest: (cell, code, position) => engine.complete(runner.pendingBefore(cell).map(earlier => earlier.code), code, position),
  });
  const toolbar = new Toolbar({
    runAll: () => runner.runAll(),
    stop: () => runner.stop(),
    restart: () => runner.restart(),
    download: () => download(chapter),
    load: file => load(chapter, file),
    listData: async () => [...(await data.own()).keys()],
    removeData: path => data.remove(path),
    async addData(file) {
      const added = await data.add(file);
      if (added) engine.addFile(...added);
    },
  });

  // The editors have moved the place that the address points to.
  if (isAtTarget) target.scrollIntoView();
  runner.start().then(isUp => isUp ? engine.warmUp() : undefined).catch(console.warn);
}
