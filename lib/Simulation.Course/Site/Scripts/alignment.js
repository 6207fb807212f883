// Tells which cell of the chapter each code cell of a loaded notebook stands for.
import { likeness } from "./identity.js";

/** @import { Plain } from "./identity.js" */

/**
 * Exercises are known by their keys, wherever they were moved. The other cells are paired in order, so that the
 * texts are as alike as can be. The prose takes part: it shows where a cell stood that was rewritten from scratch.
 * @param {Plain[]} chapter
 * @param {Plain[]} copy
 * @param {(string | undefined)[]} ours The key of each answer and check of the chapter.
 * @param {(string | undefined)[]} theirs The same for the copy.
 * @returns {(number | undefined)[]} For each cell of the copy, its index in the chapter.
 */
export function align(chapter, copy, ours, theirs) {
  /** @type {(i: number, j: number) => number} */
  function score(i, j) {
    const [a, b] = [chapter[i], copy[j]];
    if (a.isCode !== b.isCode) return -1;
    if (ours[i] && theirs.includes(ours[i])) return theirs.indexOf(ours[i]) === j ? 2 : -1;
    return theirs[j] ? -1 : 0.01 + (a.isCode ? likeness(a.source, b.source) : Number(a.source === b.source));
  }

  const best = Array.from({ length: chapter.length + 1 }, () => new Float64Array(copy.length + 1));
  for (let i = chapter.length - 1; i >= 0; i--) {
    for (let j = copy.length - 1; j >= 0; j--) best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + score(i, j));
  }

  /** @type {(number | undefined)[]} */
  const places = theirs.map((label, j) => label && ours.includes(label) && theirs.indexOf(label) === j ? ours.indexOf(label) : undefined);
  for (let i = 0, j = 0; i < chapter.length && j < copy.length;) {
    if (best[i][j] === best[i + 1][j + 1] + score(i, j)) places[j++] = i++;
    else if (best[i][j] === best[i + 1][j]) i++;
    else j++;
  }
  return places;
}
