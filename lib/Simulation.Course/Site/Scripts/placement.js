// Lays a student's stored work over the chapter as it now is. Whatever has no cell to go to is set aside, never dropped.
import { kinOf, labelOf, likeness, numberOf, printOf, renumber, roleOf } from "./identity.js";

/** @import { CourseCell } from "./identity.js" */
/** @import { Saved } from "./work.js" */

/**
 * A cell as the page shows it.
 * @typedef {object} Slot
 * @property {string} key
 * @property {Saved["kind"]} kind "edit" stands for any cell of the course, changed or not.
 * @property {string} code
 * @property {string} original
 * @property {string[]} traits
 * @property {Saved} [saved]
 * @property {boolean} [isOutdated] The course's text has changed under the student's.
 * @property {boolean} [isRival] It is an edit of the next cell, which has a later one.
 */

export const leastLikeness = 0.5;

/**
 * @param {CourseCell[]} course
 * @param {Saved[]} records Of two that were made at the same time, the second counts as the later.
 */
export function place(course, records) {
  /** @type {Slot[]} */
  const slots = course.map(({ key, original, traits }) => ({ key, kind: "edit", code: original, original, traits }));
  const claims = records.toReversed().map(saved => ({ saved, ...claimOf(saved, course) }))
    .sort((a, b) => b.certainty - a.certainty || b.saved.time - a.saved.time);
  const left = claims.filter(({ saved, cell }) => {
    const slot = slots.find(({ key }) => key === cell?.key);
    if (!slot || slot.saved) return true;
    const isRenumbered = labelOf(saved.original) !== labelOf(slot.original);
    slot.code = isRenumbered ? renumber(saved.code, numberOf(slot.original)) : saved.code;
    slot.isOutdated = printOf(saved.original) !== printOf(slot.original) && slot.code !== slot.original;
    slot.saved = saved;
    return false;
  });

  // The keys of added cells sort by age, so each finds the neighbour that it was added after.
  for (const { saved, cell } of left.sort((a, b) => a.saved.at < b.saved.at ? -1 : 1)) {
    const isFree = saved.at.startsWith("~") && slots.every(({ key }) => key !== saved.at);
    slots.splice(cell ? Math.max(1, slots.findIndex(({ key }) => key === cell.key)) : positionOf(saved, slots), 0, {
      key: isFree ? saved.at : `~${saved.key ?? saved.at}`,
      kind: saved.kind === "scratch" ? "scratch" : "aside",
      code: saved.code, original: "", traits: [], saved, isRival: cell !== undefined,
    });
  }
  return slots;
}

/**
 * The one cell that an edit may go to.
 * @param {Saved} saved
 * @param {CourseCell[]} course
 * @returns {{ cell?: CourseCell, certainty: number }}
 */
function claimOf(saved, course) {
  if (saved.kind !== "edit") return { certainty: 0 };
  const same = course.find(({ key }) => key === saved.at);
  if (roleOf(saved.original)) {
    // A number is believed only if the text is the same, and no exercise has come or gone.
    const count = (/** @type {string[]} */ keys) => keys.filter(key => key.startsWith("exercice-")).length;
    const isInPlace = count(saved.order) === count(course.map(({ key }) => key));
    const twin = isInPlace ? course.find(({ original }) => original === saved.original) : undefined;
    return { cell: same ?? kinOf(saved, course) ?? twin, certainty: 1 };
  }
  if (same) return { cell: same, certainty: 1 };

  // A cell that the teacher has reworded has a new key. It is the likest of those that the student has never seen.
  return course.filter(({ key, original }) => !saved.order.includes(key) && !roleOf(original))
    .map(cell => ({ cell, certainty: 0.99 * likeness(saved.original, cell.original) }))
    .filter(({ certainty }) => certainty >= 0.99 * leastLikeness)
    .sort((a, b) => b.certainty - a.certainty).at(0) ?? { certainty: 0 };
}

/**
 * @param {Saved} saved
 * @param {Slot[]} slots
 */
function positionOf({ at, order }, slots) {
  /** @type {((slot: Slot) => string | undefined)[]} What the order may call a cell, the surest first. */
  const names = [slot => slot.key, slot => slot.saved?.at, slot => labelOf(slot.original)];
  const earlier = order.slice(0, Math.max(0, order.indexOf(at)))
    .map(key => names.map(name => slots.findIndex(slot => name(slot) === key)).find(index => index >= 0) ?? -1);
  let position = 1 + (earlier.findLast(index => index >= 0) ?? 0);

  // Where its neighbour is gone, the new cells there may be what became of it, and may define what this one needs.
  const isNew = (/** @type {Slot} */ slot) =>
    slot.kind === "edit" && !names.some(name => order.includes(name(slot) ?? ""));
  while (earlier.at(-1) === -1 && position < slots.length && isNew(slots[position])) position++;
  return position;
}
