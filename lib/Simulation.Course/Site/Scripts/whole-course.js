// The button that fetches every page and all of the engine, for use with no network.
import { button, element, part } from "./dom.js";
import { fetchJson } from "./files.js";
import { keep, rememberEngine, serviceWorker } from "./offline.js";

/** @import { EngineManifest, SiteManifest } from "./protocol.js" */

export function addOfflineButton() {
  const status = element("p", { role: "status" });
  const bar = element("progress", { hidden: "", "aria-label": "Copie du cours" });
  part("nav").append(element("div", { class: "offline" }, button("Garder tout le cours hors ligne", fetchAll), bar, status));

  async function fetchAll() {
    if (!bar.hidden) return;
    [bar.hidden, bar.value, status.textContent] = [false, 0, "Copie du cours dans ce navigateur…"];
    try {
      if (!await serviceWorker) {
        status.textContent = "Ce navigateur ne peut pas garder le cours : il faut une adresse en https, une fenêtre qui ne soit pas privée, et le stockage permis.";
        return;
      }
      const site = /** @type {SiteManifest} */ (await fetchJson("site.json"));
      const engine = /** @type {EngineManifest} */ (site.engine ? await fetchJson("engine/engine.json") : {});
      const paths = ["site.json", ...site.assets, ...site.pages, ...Object.values(engine).map(({ path }) => `engine/${path}`)];
      await keep(paths, { refresh: true, onShare: share => bar.value = share });
      await rememberEngine(engine);
      status.textContent = "Tout le cours est disponible hors ligne, à cette même adresse.";

      // Asks the browser not to empty this site's storage when it runs short of room.
      navigator.storage?.persist?.();
    } catch {
      status.textContent = "La copie est incomplète : le réseau ou la place a manqué. Recommencez, elle reprendra où elle en était.";
    } finally {
      bar.hidden = true;
    }
  }
}
