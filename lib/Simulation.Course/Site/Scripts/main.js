// What a page gains when it comes from a web server.
import { addBackup } from "./backup.js";
import { DataFiles } from "./data-files.js";
import { fetchJson, root } from "./files.js";
import { makeLive } from "./live.js";
import { notify } from "./notices.js";
import { keep, mayFetch, serviceWorker } from "./offline.js";
import { showProgress } from "./progress.js";
import { addSearch } from "./search.js";
import { checkStorage } from "./storage.js";
import { addOfflineButton } from "./whole-course.js";
import { loadChapters } from "./work.js";

/** @import { SiteManifest } from "./protocol.js" */

export async function main() {
  addSearch();
  addOfflineButton();
  const chapters = loadChapters();
  const site = /** @type {SiteManifest} */ (await fetchJson("site.json"));
  if (site.engine) {
    await chapters;
    const data = new DataFiles(site.data);
    document.documentElement.classList.add("live");
    checkStorage();
    addBackup(data);
    if (document.querySelector(".contents")) showProgress();
    await mayFetch;
    if (document.querySelector("#notebook")) await makeLive(site, data);
  }

  // By then the largest files have passed through the service worker, and need not be fetched again.
  await window.simulationPlotly?.catch(console.warn);
  await keepThisPage(site).catch(() => {
    if (navigator.onLine) notify("offline", "Cette page n'a pas pu être gardée pour le travail hors ligne : le réseau ou la place a manqué.");
  });
}

/** @param {SiteManifest} site */
async function keepThisPage(site) {
  if (!await serviceWorker) return;

  /** @param {string} address */
  const pathOf = address => decodeURIComponent(new URL(address).pathname.slice(root.pathname.length));
  const page = pathOf(location.href), images = [...document.images].filter(({ src }) => src.startsWith(root.href)).map(({ src }) => pathOf(src));
  const used = site.pages.filter(path => [page, `${page}.html`, "index.html", ...images].includes(path));
  await keep(["site.json", ...site.assets, ...site.data, ...used]);
}
