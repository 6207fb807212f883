// A chapter's work as an .ipynb file, going out and coming back.
import { messageOf, saveAs } from "./dom.js";
import { hashOf, labelOf, numberOf, outline, roleOf } from "./identity.js";
import { asideCell, cellsOf, codeCell, sourceOf, textCell, toFile } from "./ipynb.js";
import { merge, report } from "./merge.js";
import { notify } from "./notices.js";
import { announceChange } from "./storage.js";
import { guessOrigins, pair } from "./unmarked.js";
import { homeOf, newKey, toSaved } from "./work.js";

/** @import { Chapter } from "./chapter.js" */
/** @import { Saved } from "./work.js" */

// A notebook saved with its charts can be heavy.
const maxBytes = 50_000_000;

/** @param {Chapter} chapter */
export function download({ name, notebook, course, cells }) {
  const all = notebook.cells.flatMap((cell, index) => {
    const first = cells.findIndex(({ slot }) => slot.key === course.find(own => own.index === index)?.key);
    if (first < 0) return sourceOf(cell).trim() ? [cell] : [];
    const next = cells.findIndex(({ slot }, i) => i > first && slot.kind === "edit");
    return cells.slice(first, next < 0 ? undefined : next).filter(({ code }, i) => i === 0 || code.trim()).map(written);
  });
  saveAs(`${name}.ipynb`, toFile(notebook, all), "application/x-ipynb+json");
}

/** @param {import("./cell.js").Cell} cell With a mark that says what it was made from, and when. */
function written({ slot: { kind, key, code, original, traits, saved }, language }) {
  const { time, verdict, judged } = saved ?? {};
  const mark = { kind, at: key, original, traits, time, verdict, judged, hash: hashOf(code) };
  if (kind === "aside") return asideCell(code);
  return roleOf(code) === "reponse" ? textCell(code, mark) : codeCell(code, language, mark);
}

/**
 * Takes the student's cells from a notebook, and runs none of them.
 * @param {Chapter} chapter
 * @param {File} file
 */
export async function load(chapter, file) {
  try {
    if (file.size > maxBytes) throw new Error("il pèse plus de 50 Mo");
    const copy = cellsOf(await file.text());
    refuseStranger(chapter, outline(copy));

    // A file's date may be rounded down, by two seconds on a USB key.
    const savedAt = Math.min(file.lastModified + 2000, Date.now());
    const fates = merge(chapter.home, chapter.course, workIn(chapter, copy, savedAt));
    announceChange();
    notify("load", report(file.name, fates));
  } catch (error) {
    notify("load", `${file.name} n'a pas été chargé : ${messageOf(error)}. Rien n'a changé.`);
  }
}

/**
 * @param {Chapter} chapter
 * @param {import("./identity.js").CourseCell[]} theirs
 */
function refuseStranger({ home, course }, theirs) {
  const order = theirs.map(({ key }) => key), exercise = theirs.find(({ original }) => roleOf(original));
  const likest = homeOf({ chapter: home, order, traits: [], at: "" });
  if (likest && likest !== home) throw new Error(`c'est le chapitre ${likest}`);
  const sharesCell = order.slice(1).some(key => course.some(cell => cell.key === key));
  if (exercise && !sharesCell && pair(course, theirs).size === 0) {
    throw new Error(`ses exercices sont ceux du chapitre ${numberOf(exercise.original)?.split(".")[0]}`);
  }
}

/**
 * @param {Chapter} chapter
 * @param {ReturnType<typeof cellsOf>} copy
 * @param {number} savedAt
 */
function workIn(chapter, copy, savedAt) {
  /** @type {(origin: object | undefined, code: string) => Saved | undefined} */
  const made = (origin, code) => toSaved({ ...origin, code, order: [], chapter: chapter.home });
  const marks = copy.map(({ mark, source }) => made(mark, source)), isMarked = marks.some(Boolean);
  const guesses = guessOrigins(chapter, copy, savedAt);
  const cells = copy.flatMap(({ isCode, source, aside, mark }, j) => {
    const added = { kind: isCode ? "scratch" : "aside", at: newKey(), original: "", time: savedAt };
    if (!isCode) return aside === undefined ? [] : made(added, aside) ?? [];

    // A cell that was copied in an editor has the mark of the first. One that was changed there is later than its mark.
    const own = marks[j], guess = guesses.get(j);
    if (own && marks.findIndex(other => other?.at === own.at) === j) {
      return mark.hash === hashOf(source) ? own : { ...own, time: Math.max(own.time + 1, savedAt) };
    }

    // An answer that was typed in a new cell, its own being deleted, is still the answer.
    const isAnswer = labelOf(source) && marks.every(other => labelOf(other?.original ?? "") !== labelOf(source));
    return made(!isMarked || isAnswer ? guess : added, source) ?? [];
  });
  const order = cells.map(({ at }) => at);
  const isCopy = cells.some(({ kind }) => kind === "edit");
  return cells.filter(({ kind, code, original }) => kind === "edit" ? code !== original : code.trim())
    .map(saved => ({ ...saved, order: isCopy ? order : [...chapter.order, ...order] }));
}
