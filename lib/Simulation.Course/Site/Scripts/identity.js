// How a cell is known again in another version of its chapter. Notebook cells carry no identifier of their own.
import { labelPattern } from "./label-pattern.js";

/** @typedef {{ isCode: boolean, source: string }} Plain A written answer counts as code: it is the student's. */

/**
 * A code cell of the course.
 * @typedef {object} CourseCell
 * @property {string} key What it is known by: never its place, nor the number of an exercise that has a trait.
 * @property {string} original
 * @property {number} index Its place among all the cells of its notebook.
 * @property {string[]} traits The title and the declared names that its exercise shares with no other.
 */

const label = new RegExp(labelPattern, "i"), number = /\d+\.\d+/;

/**
 * "exercice-4.2", "verification-4.2" or, for a written answer, "reponse-4.2", from a cell's first line.
 * @param {string} code
 */
export function labelOf(code) {
  const found = label.exec(code)?.groups;
  return found && `${found.answer ? "exercice" : found.check ? "verification" : "reponse"}-${found.id}`;
}

/** @param {string} code */
export const roleOf = code => labelOf(code)?.split("-")[0];

/** @param {string} code */
export const numberOf = code => labelOf(code)?.split("-")[1];

/** @param {string} code Whether it is the cell of a homework where the student writes their identifier. */
export const isIdentity = code => /^(?:string|var) +identifiant *=/m.test(code);

/** @type {(code: string, wanted: string | undefined) => string} */
export const renumber = (code, wanted) => labelOf(code) ? code.replace(number, wanted ?? "") : code;

/** @param {string} text FNV-1a, which stored work depends on. */
export const hashOf = text =>
  ([...text].reduce((hash, sign) => Math.imul(hash ^ (sign.codePointAt(0) ?? 0), 16777619), 2166136261) >>> 0)
    .toString(36);

/** @param {string} code The same for a cell and for that cell renumbered. */
export const printOf = code => hashOf(renumber(code, ""));

/** @type {(text: string) => string[]} */
const wordsOf = text => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

/** @param {string} code The functions and variables that its unindented lines declare. */
export const namesOf = code =>
  [...code.matchAll(/^[\p{L}(][^=\n]*?(?<=[^\s=]) +([\p{L}_][\p{L}\p{N}_]*) *[(=;]/gmu)].map(found => found[1]);

/** @param {Plain[]} cells The words of a chapter's title, less its number. */
export function titleOf(cells) {
  const text = cells.filter(({ isCode }) => !isCode).map(({ source }) => source).join("\n").toLowerCase();
  return wordsOf(/^# +(?:(?:chapitre +)?\d+)?(.*)/m.exec(text)?.[1] ?? "").join(" ");
}

/**
 * The code cells of a notebook. One of an exercise is known by its first trait, and any other by its text.
 * @param {Plain[]} cells
 * @returns {CourseCell[]}
 */
export function outline(cells) {
  const all = cells.flatMap(({ isCode, source }) => isCode
    ? (roleOf(source) === "exercice" ? namesOf(source) : []).map(trait => ({ trait, of: numberOf(source) }))
    : [...source.matchAll(/^#+ *Exercice\s+(\d+\.\d+)(.*\p{L}.*)/gmu)]
      .map(([, of, title]) => ({ trait: `#${wordsOf(title.toLowerCase()).join("_")}`, of })));
  const telling = all.filter(one => all.every(other => other.trait !== one.trait || other.of === one.of));
  const found = cells.flatMap(({ isCode, source: original }, index) => {
    const traits = [...new Set(telling.filter(({ of }) => of === numberOf(original)).map(({ trait }) => trait))];
    const key = traits.length > 0 ? `${roleOf(original)}-${traits[0]}` : labelOf(original) ?? hashOf(original);
    return isCode ? [{ key, original, index, traits }] : [];
  });
  return found.map((cell, i) => {
    const twins = found.slice(0, i).filter(({ key }) => key === cell.key).length;
    return twins > 0 ? { ...cell, key: `${cell.key}.${twins}` } : cell;
  });
}

/**
 * The cell of the same role whose exercise has the most traits in common with this one, and half of them at least.
 * @param {{ original: string, traits: string[] }} cell
 * @param {CourseCell[]} course
 */
export function kinOf({ original, traits }, course) {
  /** @param {CourseCell} other */
  const shared = other => other.traits.filter(trait => traits.includes(trait)).length;
  return course.filter(other => roleOf(other.original) === roleOf(original))
    .filter(other => 2 * shared(other) >= Math.max(1, Math.min(traits.length, other.traits.length)))
    .sort((a, b) => shared(b) - shared(a)).at(0);
}

/**
 * From 0 to 1: the share of their words and numbers that two cells have in common.
 * @param {string} a
 * @param {string} b
 */
export function likeness(a, b) {
  const [these, those] = [a, b].map(code => new Set(wordsOf(code)));
  return a === b ? 1 : 2 * [...these].filter(word => those.has(word)).length / (these.size + those.size || 1);
}
