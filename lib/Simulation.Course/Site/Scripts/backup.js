// All of a student's work in one file: the cells of every chapter, their verdicts, and the data files.
import { button, element, messageOf, part, picker, saveAs } from "./dom.js";
import { merge, report } from "./merge.js";
import { notify } from "./notices.js";
import { announceChange, news } from "./storage.js";
import { allWork, chapters, rehome, toSaved } from "./work.js";

/** @import { DataFiles } from "./data-files.js" */

const format = "simulation-travail", version = 1, maxBytes = 300_000_000;

/** @param {DataFiles} data */
export function addBackup(data) {
  const save = () => download(data);
  part("nav").append(element("div", { class: "backup" },
    button("Télécharger tout mon travail", save), ...picker("Charger tout mon travail…", file => load(data, file))));
  news.addEventListener("stored", () => askToPersist(save).catch(console.warn), { once: true });
}

/** @param {() => unknown} save */
async function askToPersist(save) {
  if (await navigator.storage?.persist?.() || sessionStorage.getItem("simulation-warned")) return;
  sessionStorage.setItem("simulation-warned", "1");
  notify("persist", "Ce navigateur enregistre votre travail, mais refuse de promettre qu'il le gardera : Safari, par "
    + "exemple, l'efface après sept jours sans visite. Un téléchargement est la seule copie sûre.",
  ["Tout télécharger", save]);
}

/** @param {DataFiles} data */
async function download(data) {
  const cells = allWork().map(saved => ({ ...saved, key: undefined }));
  const files = (await data.own()).map(({ path, time, content }) =>
    ({ path, time, base64: btoa(Array.from(content, byte => String.fromCharCode(byte)).join("")) }));
  const name = `${format}-${new Date().toLocaleDateString("sv")}.json`;
  saveAs(name, JSON.stringify({ format, version, cells, files }, null, 1), "application/json");
}

/**
 * @param {DataFiles} data
 * @param {File} file
 */
async function load(data, file) {
  try {
    if (file.size > maxBytes) throw new Error("il pèse plus de 300 Mo");
    const { cells, files } = parse(await file.text());
    const fates = [...new Set(cells.map(({ chapter }) => chapter))].flatMap(name =>
      merge(name, chapters.get(name)?.course ?? [], cells.filter(({ chapter }) => chapter === name)));
    announceChange();
    for (const one of files) await data.keep(one);
    const names = files.map(({ path }) => path).join(", ");
    notify("load", report(file.name, fates) + (names && ` Ses fichiers de données sont là : ${names}.`));
  } catch (error) {
    notify("load", `${file.name} n'a pas été chargé : ${messageOf(error)}. Rien n'a changé.`);
  }
}

const isName = (/** @type {string} */ step) => !["", ".", ".."].includes(step);

/** @param {string} text */
function parse(text) {
  /** @type {{ format?: string, version?: number, nbformat?: number, cells: unknown[], files: any[] } | undefined} */
  let all;
  try {
    all = JSON.parse(text);
    if (all?.format !== format || all.version !== version) throw new TypeError();
    const cells = all.cells.flatMap(cell => toSaved(cell) ?? []);
    const files = all.files.filter(({ path }) => path.split("/").every(isName))
      .map(({ path, time, base64 }) =>
        ({ path, time: Number(time) || 0, content: Uint8Array.from(atob(base64), sign => sign.charCodeAt(0)) }));
    if (cells.length < all.cells.length || files.length < all.files.length) throw new TypeError();
    return { cells: rehome(cells), files };
  } catch (cause) {
    throw new Error(all?.nbformat ? "c'est un notebook, qui se charge dans son chapitre, par le menu « Plus »"
      : "il ne vient pas de « Télécharger tout mon travail », ou il est abîmé", { cause });
  }
}
