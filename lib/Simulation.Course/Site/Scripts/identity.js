// How a cell is known again in another version of its chapter. Notebook cells carry no identifier of their own.
import { labelPattern } from "./label-pattern.js";

/**
 * "exercice-4.2" or "verification-4.2", from a cell's first line.
 * @param {string} code
 */
export function labelOf(code) {
  const label = new RegExp(labelPattern, "i").exec(code)?.groups;
  return label && `${label.answer ? "exercice" : "verification"}-${label.id}`;
}

/**
 * A key for each code cell of a chapter: its label, or else a hash of its text (FNV-1a). Twins are numbered.
 * @param {string[]} sources
 */
export function keysOf(sources) {
  const keys = sources.map(code => labelOf(code)
    ?? ([...code].reduce((hash, sign) => Math.imul(hash ^ (sign.codePointAt(0) ?? 0), 16777619), 2166136261) >>> 0).toString(36));
  return keys.map((key, i) => keys.indexOf(key) === i ? key : `${key}.${keys.slice(0, i).filter(other => other === key).length}`);
}

/**
 * From 0 to 1: the share of their words and numbers that two cells have in common.
 * @param {string} a
 * @param {string} b
 */
export function likeness(a, b) {
  const [these, those] = [a, b].map(code => new Set(code.match(/[\p{L}\p{N}_]+/gu)));
  return a === b ? 1 : 2 * [...these].filter(word => those.has(word)).length / (these.size + those.size || 1);
}
