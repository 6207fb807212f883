// What a page gains when it comes from a web server.
import { addBackup } from "./backup.js";
import { calm, settle } from "./calm.js";
import { DataFiles } from "./data-files.js";
import { chooseEditor } from "./editor.js";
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

// Asked for at once: the page may still be being parsed.
const chapters = loadChapters(), manifest = /** @type {Promise<SiteManifest>} */ (fetchJson("site.json"));
const isChapter = document.querySelector("script[data-charts]") !== null;
const editor = isChapter ? Promise.all([manifest, mayFetch]).then(([site]) => chooseEditor(site)) : undefined;

// main() reports a failure.
Promise.allSettled([manifest, editor]);

export async function main() {
  addSearch();
  addOfflineButton();
  const site = await manifest;
  if (site.engine) {
    await chapters;
    const data = new DataFiles(site.data);
    document.documentElement.classList.add("live");
    checkStorage();
    addBackup(data);
    if (document.querySelector(".contents")) showProgress();
    await mayFetch;
    if (editor) makeLive(await editor, data);
  }
  if (!site.engine) settle();
  if (isChapter) await calm;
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
  const plotly = site.assets.filter(path => path.includes("plotly.min"));
  await keep(["site.json", ...site.assets.filter(path => !plotly.includes(path)), ...site.data, ...used]);

  // A chapter's own request for it fills the cache.
  await window.simulationPlotly?.catch(console.warn);
  await keep(plotly);
}
