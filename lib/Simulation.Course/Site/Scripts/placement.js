// Lays a student's stored work over the chapter as it now is. Whatever has no cell to go to is set aside, never dropped.
import { labelOf, likeness } from "./identity.js";

/**
 * A stored cell. Its key is that of the course's cell that it changes, or one of its own.
 * @typedef {object} Saved
 * @property {"edit" | "scratch" | "aside"} kind
 * @property {string} code
 * @property {string} original For an edit, the course's text when it was made.
 * @property {string[]} order The keys of all the page's cells at that time.
 */

/**
 * A cell as the page shows it.
 * @typedef {object} Slot
 * @property {string} key
 * @property {Saved["kind"]} kind "edit" stands for any cell of the course, changed or not.
 * @property {string} code
 * @property {string} original
 * @property {string} [storedAs] The key of its record, if it has one.
 * @property {boolean} [isOutdated] The course's text has changed under the student's.
 */

const leastLikeness = 0.5;

/**
 * @param {any} value
 * @returns {value is Saved}
 */
export const isSaved = value => ["edit", "scratch", "aside"].includes(value?.kind)
  && typeof value.code === "string" && typeof value.original === "string" && Array.isArray(value.order);

/**
 * @param {{ key: string, original: string }[]} course
 * @param {Map<string, Saved>} records
 */
export function place(course, records) {
  /** @type {Slot[]} */
  const slots = course.map(({ key, original }) => ({ key, kind: "edit", code: original, original }));
  const left = new Map(records);

  /** @type {(slot: Slot, key: string, record: Saved) => void} */
  const settle = (slot, key, { code, original }) => {
    Object.assign(slot, { code, storedAs: key, isOutdated: original !== slot.original && code !== slot.original });
    left.delete(key);
  };

  for (const slot of slots) {
    const record = left.get(slot.key);
    if (record?.kind === "edit") settle(slot, slot.key, record);
  }

  // A cell that the teacher has reworded has a new key. It is the likest of those that the student has never seen.
  const guesses = [...left].filter(([key, { kind }]) => kind === "edit" && !/^(exercice|verification)-/.test(key))
    .flatMap(([key, record]) => slots.filter(slot => !record.order.includes(slot.key) && !labelOf(slot.original))
      .map(slot => ({ slot, key, record, score: likeness(record.original, slot.original) })));
  for (const { slot, key, record, score } of guesses.sort((a, b) => b.score - a.score)) {
    if (score >= leastLikeness && left.has(key) && !slot.storedAs) settle(slot, key, record);
  }

  // The keys of added cells sort by age, so each finds the neighbour that it was added after.
  for (const [key, { kind, code, order }] of [...left].sort(([a], [b]) => a < b ? -1 : 1)) {
    slots.splice(positionOf(key, order, slots), 0, { key, kind: kind === "scratch" ? kind : "aside", code, original: "", storedAs: key });
  }
  return slots;
}

/**
 * @param {string} key
 * @param {string[]} order
 * @param {Slot[]} slots
 */
function positionOf(key, order, slots) {
  const earlier = order.slice(0, Math.max(0, order.indexOf(key)))
    .map(other => slots.findIndex(slot => slot.key === other || slot.storedAs === other));
  let position = 1 + (earlier.findLast(index => index >= 0) ?? 0);

  // Where its neighbour is gone, the new cells there may be what became of it, and may define what this one needs.
  while (earlier.at(-1) === -1 && slots[position]?.kind === "edit" && !order.includes(slots[position].storedAs ?? slots[position].key)) position++;
  return position;
}
