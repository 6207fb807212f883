// Works out which cells of a notebook are the student's, and what they were made from, when the file does not say.
import { align } from "./alignment.js";
import { hashOf, kinOf, labelOf, likeness, namesOf, numberOf, outline, renumber, roleOf } from "./identity.js";
import { leastLikeness } from "./placement.js";
import { released } from "./released.js";
import { newKey, workOn } from "./work.js";

/** @import { Chapter } from "./chapter.js" */
/** @import { CourseCell, Plain } from "./identity.js" */
/** @import { Saved } from "./work.js" */

const untouched = /(double\.NaN|NotImplementedException\(\));\s*\/\/ à remplacer/;

/** @typedef {Pick<Saved, "kind" | "at" | "original" | "traits" | "time">} Origin */

/**
 * @param {Chapter} chapter
 * @param {Plain[]} copy
 * @param {number} savedAt
 * @returns {Map<number, Origin>} By the index of each code cell.
 */
export function guessOrigins({ name, plain, course }, copy, savedAt) {
  const theirs = outline(copy), twins = pair(course, theirs);
  const holds = (/** @type {Plain} */ cell) => copy.some(({ source }) => source === cell.source);

  // Cells are paired by their place only in a copy of this chapter. Those of any other notebook are added.
  const isCopy = twins.size > 0 || plain.some(cell => !cell.isCode && holds(cell));
  const labels = copy.map((cell, j) => twins.get(j)?.key ?? (cell.isCode ? labelOf(cell.source) && "~" : undefined));
  const keys = plain.map((_, i) => course.find(({ index, original }) => index === i && roleOf(original))?.key);
  const places = isCopy ? align(plain, copy, keys, labels) : [];

  // In a copy of another version, a cell that differs may be the teacher's, unless that version's cells are known.
  const isCheck = (/** @type {string} */ code) => roleOf(code) === "verification";
  const isOfAnotherVersion = isCopy
    && !plain.filter(({ isCode, source }) => isCode ? isCheck(source) : !source.startsWith("<details")).every(holds);
  const isInDoubt = isOfAnotherVersion
    && !theirs.some(({ original }) => isCheck(original) && released.has(hashOf(original)));
  const known = new Set([
    ...released, ...course.map(({ original }) => hashOf(original)),
    ...workOn(name).flatMap(({ order, original }) => [...order, hashOf(original)]),
  ]);
  const time = isOfAnotherVersion ? 1 : savedAt;

  /** @type {(code: string, index: number) => Origin} */
  function originOf(code, index) {
    const cell = course.find(own => own.index === places[index]);
    const isAlike = cell && (twins.has(index) || !isOfAnotherVersion || likeness(code, cell.original) >= leastLikeness
      || namesOf(code).some(declared => cell.traits.includes(declared)));
    const { key: at, original, traits } = isAlike ? cell : { key: newKey(), original: "", traits: [] };
    if (isCopy && known.has(hashOf(code))) return { kind: "edit", at, original: code, traits, time };
    const isAnswer = ["exercice", "reponse"].includes(roleOf(original) ?? "") && !untouched.test(code);
    const asThen = renumber(original, numberOf(code) ?? numberOf(original));
    if (isAlike && (!isInDoubt || isAnswer)) return { kind: "edit", at, original: asThen, traits, time };
    return { kind: isAlike || roleOf(code) ? "aside" : "scratch", at: newKey(), original: "", traits: [], time };
  }
  return new Map(theirs.map(({ original, index }) => [index, originOf(original, index)]));
}

/**
 * The cell of the course that each answer or check of the copy stands for. Of two for one cell, the last counts.
 * @param {CourseCell[]} course
 * @param {CourseCell[]} theirs
 */
export function pair(course, theirs) {
  /** @type {Map<CourseCell, number>} */
  const indexes = new Map();
  for (const cell of theirs.filter(({ original }) => roleOf(original))) {
    const hasTitle = cell.traits.some(trait => trait.startsWith("#"));
    const twin = kinOf(cell, course)
      ?? (hasTitle ? undefined : course.find(({ original }) => labelOf(original) === labelOf(cell.original)));
    if (twin) indexes.set(twin, cell.index);
  }
  return new Map([...indexes].map(([twin, index]) => [index, twin]));
}
