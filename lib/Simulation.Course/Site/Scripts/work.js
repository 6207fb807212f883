// The student's stored cells, and the chapter that each belongs to, whatever that chapter's file is now called.
import { fetchJson } from "./files.js";
import { namesOf, outline, printOf, roleOf, titleOf } from "./identity.js";
import { notify } from "./notices.js";
import { readAll, scope, write } from "./storage.js";

/** @import { CourseCell, Plain } from "./identity.js" */

/**
 * A cell of the student's, with what it was made from.
 * @typedef {object} Saved
 * @property {"edit" | "scratch" | "aside"} kind
 * @property {string} code
 * @property {string} original For an edit, the course's text when it was made.
 * @property {string[]} order The keys of all the page's cells at that time.
 * @property {string} at Its own key among them.
 * @property {string[]} traits Those of its exercise.
 * @property {string} chapter
 * @property {string} [title] Its chapter's.
 * @property {number} time Of the last keystroke, or 0 if that is not known.
 * @property {"right" | "wrong"} [verdict]
 * @property {string} [judged] The print of the code that got the verdict.
 * @property {string} [key] Where it is stored.
 */

/** @type {Map<string, { course: CourseCell[], signs: Set<string>, title: string }>} Those that the index lists. */
export const chapters = new Map();

/** @param {string} name A chapter's, less its number. */
const stemOf = name => name.replace(/^[\d-]*/, "/");

export async function loadChapters() {
  const all = /** @type {Record<string, Plain[]>} */ (await fetchJson("assets/chapters.json.gz").catch(() => ({})));
  for (const [name, cells] of Object.entries(all)) {
    const course = outline(cells);
    const signs = new Set([stemOf(name), ...course.flatMap(cell => [cell.key, ...cell.traits])]);
    chapters.set(name, { course, signs, title: titleOf(cells) });
  }
}

/**
 * The likest chapter, if it has half of the cells that were around this one: fewer with its cell or its file's name,
 * and one with its title. A title alone may be that of several chapters.
 * @param {Pick<Saved, "chapter" | "title" | "order" | "traits" | "at">} saved
 */
export function homeOf({ chapter, title, order, traits, at }) {
  // Every chapter has the first cell; added cells and the numbers of exercises tell nothing.
  const clues = [stemOf(chapter), ...order.slice(1).filter(key => !/^~|-\d+\.\d+$/.test(key))];
  const scores = [...chapters].map(([name, { signs, title: its }]) => {
    // An exercise that is gone says nothing against its chapter.
    const all = [...clues, ...traits.filter(trait => signs.has(trait))];
    const isNamesake = title && title === its && clues.some(clue => signs.has(clue));
    const share = all.filter(clue => signs.has(clue)).length / all.length + (isNamesake ? 0.5 : 0);
    return { name, score: share * (signs.has(at) && at !== order[0] ? 1.5 : 1) * (name === chapter ? 1.4 : 1) };
  });
  return scores.filter(({ score }) => score >= 0.5).sort((a, b) => b.score - a.score).at(0)?.name;
}

/**
 * Gives each its present chapter. One that tells too little stays, or follows the others if its chapter is gone.
 * @param {Saved[]} records
 */
export function rehome(records) {
  const homes = records.map(homeOf);
  return records.map((saved, i) => {
    const followed = homes.find((home, j) => home && records[j].chapter === saved.chapter);
    return { ...saved, chapter: homes[i] ?? (chapters.has(saved.chapter) ? undefined : followed) ?? saved.chapter };
  });
}

/**
 * Checks a record that comes from storage or from a file, and completes one written before records had a time.
 * @param {any} value
 * @returns {Saved | undefined}
 */
export function toSaved(value) {
  const { kind, code, original, order, at, chapter, title, time = 0, traits, verdict, judged } = value ?? {};
  const isSound = ["edit", "scratch", "aside"].includes(kind) && Number.isFinite(time)
    && [order, traits ?? []].every(Array.isArray)
    && [code, original, at, chapter, title ?? "", ...order, ...traits ?? []].every(text => typeof text === "string");
  if (!isSound) return undefined;
  const names = roleOf(original) === "exercice" ? namesOf(original) : [];
  const outcome = ["right", "wrong"].includes(verdict) ? { verdict, judged: String(judged ?? printOf(code)) } : {};
  return { kind, code, original, order, at, traits: traits ?? names, chapter, title, time, ...outcome };
}

/** @returns {Saved[]} */
export function allWork() {
  const all = readAll();
  return rehome([...all].flatMap(([key, value]) => {
    const [, , , kind, chapter, at] = key.split(" ");
    if (kind !== "cells") return [];

    // A record with no time has its place in its key, and its verdict in a record apart.
    const apart = key.replace(/ cells (\S+) exercice-/, " verdicts $1 ");
    const verdict = value?.time === undefined && all.get(apart)?.verdict;
    const saved = toSaved({ at, chapter: decodeURIComponent(chapter), verdict, ...value });
    if (saved) return [{ ...saved, key }];
    notify("format", "Une partie de votre travail a été enregistrée par une autre version du site, et celle-ci ne sait "
      + "pas la lire. Elle est conservée telle quelle : rechargez la page avec le réseau.");
    return [];
  }));
}

/** @param {string} chapter */
export const workOn = chapter => allWork().filter(saved => saved.chapter === chapter);

let added = 0;

/** A key for a cell of the student's own, which sorts after all earlier ones. */
export function newKey() {
  added = Math.max(Date.now(), added + 1);
  return `~${added.toString(36)}${Math.random().toString(36).slice(2, 6)}`;
}

/**
 * A record keeps its place in storage for good, and a new one takes nobody's.
 * @param {Saved} saved
 * @returns {Saved}
 */
export function store({ key, ...saved }) {
  key ??= `${scope} cells ${encodeURIComponent(saved.chapter)} ${newKey()}`;
  saved.title = chapters.get(saved.chapter)?.title ?? saved.title;
  write(key, saved);
  return { ...saved, key };
}

/** @param {Saved | undefined} saved */
export function erase(saved) {
  if (saved?.key) write(saved.key, null);
}
