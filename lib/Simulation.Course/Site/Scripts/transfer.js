// The student's work as an .ipynb file, going out and coming back.
import { align } from "./alignment.js";
import { element, messageOf } from "./dom.js";
import { labelOf } from "./identity.js";
import { cellsOf, codeCell, sourceOf, toFile } from "./ipynb.js";
import { notify } from "./notices.js";

/** @import { Chapter } from "./chapter.js" */

// A notebook saved with its charts can be heavy.
const maxBytes = 50_000_000;

/** @param {Chapter} chapter */
export function download({ name, notebook, course, cells }) {
  const all = notebook.cells.flatMap((cell, index) => {
    const first = cells.findIndex(({ slot }) => slot.key === course.find(own => own.index === index)?.key);
    if (first < 0) return sourceOf(cell).trim() ? [cell] : [];
    const next = cells.findIndex(({ slot }, i) => i > first && slot.kind === "edit");
    return cells.slice(first, next < 0 ? undefined : next)
      .filter(({ code }, i) => i === 0 || code.trim()).map(({ code, language }) => codeCell(code, language));
  });
  const href = URL.createObjectURL(new Blob([toFile(notebook, all)], { type: "application/x-ipynb+json" }));
  element("a", { href, download: `${name}.ipynb` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Takes the code of a notebook, and runs none of it.
 * @param {Chapter} chapter
 * @param {File} file
 */
export async function load(chapter, file) {
  try {
    if (file.size > maxBytes) throw new Error("il pèse plus de 50 Mo");
    const { taken, displaced } = merge(chapter, cellsOf(await file.text()));
    notify("load", taken === 0 ? `${file.name} n'apporte aucun code nouveau.`
      : `${file.name} est chargé : ${taken} cellule${taken > 1 ? "s reprises" : " reprise"}. Rien n'a été exécuté.`
        + (displaced ? " Ce que vous aviez écrit à leur place est mis de côté, juste au-dessus." : ""));
  } catch (error) {
    notify("load", `${file.name} n'a pas été chargé : ${messageOf(error)}. Rien n'a changé.`);
  }
}

/**
 * @param {Chapter} chapter
 * @param {import("./alignment.js").Plain[]} copy
 */
function merge(chapter, copy) {
  const own = chapter.notebook.cells.map(cell => ({ isCode: cell.cell_type === "code", source: sourceOf(cell) }));
  const [ours, theirs] = [own, copy].map(cells => cells.filter(cell => cell.isCode).map(cell => labelOf(cell.source)).filter(Boolean));
  if (theirs.length > 0 && !theirs.some(label => ours.includes(label))) {
    throw new Error(`ses exercices sont ceux du chapitre ${/\d+/.exec(theirs[0] ?? "")}`);
  }

  // Cells are paired by their place only in a copy of this chapter. Those of any other notebook are added.
  const isCopy = theirs.length > 0 || copy.some(cell => !cell.isCode && own.some(({ source }) => source === cell.source));
  const places = isCopy ? align(own, copy) : [], order = chapter.order;

  /** @type {Map<string, Omit<import("./placement.js").Saved, "order">>} */
  const records = new Map();

  /** @type {(position: number, kind: "scratch" | "aside", code: string) => string} */
  function insert(position, kind, code) {
    const key = chapter.newKey();
    order.splice(position, 0, key);
    records.set(key, { kind, code, original: "" });
    return key;
  }

  let previous = (isCopy ? order[0] : order.at(-1)) ?? "", displaced = 0;
  copy.forEach(({ isCode, source: code }, j) => {
    const key = chapter.course.find(({ index }) => index === places[j])?.key;
    const cell = chapter.cells.find(({ slot }) => key ? slot.key === key : slot.code === code);
    if (!isCode || (!key && !code.trim())) return;
    previous = key ?? (cell && cell.slot.kind !== "edit" ? cell.slot.key : cell ? previous : insert(order.indexOf(previous) + 1, "scratch", code));

    // A cell that the file has left as it was takes nothing from the student's work here.
    if (!key || !cell || code === cell.code || code === cell.slot.original) return;
    if (cell.isEdited && ++displaced) insert(Math.max(1, order.indexOf(key)), "aside", cell.code);
    records.set(key, { kind: "edit", code, original: cell.slot.original });
  });
  for (const [key, record] of records) chapter.store(key, { ...record, order });
  chapter.refresh();
  return { taken: records.size - displaced, displaced };
}
