// Brings work from elsewhere into a chapter. Of two texts for one cell the later stays, and the other is set aside.
import { isIdentity, printOf } from "./identity.js";
import { place } from "./placement.js";
import { newKey, store, workOn } from "./work.js";

/** @import { Slot } from "./placement.js" */
/** @import { Saved } from "./work.js" */

/**
 * Sets rivals aside for good: otherwise one would come back into its cell as soon as that is emptied.
 * @param {Slot[]} slots
 */
export function settleRivals(slots) {
  const order = slots.map(({ key }) => key);
  for (const slot of slots) {
    if (slot.isRival && slot.saved) slot.saved = store({ ...slot.saved, kind: "aside", at: slot.key, order });
    slot.isRival = false;
  }
}

/**
 * Call `announceChange` afterwards.
 * @param {string} chapter
 * @param {import("./identity.js").CourseCell[]} course
 * @param {Saved[]} incoming
 * @returns {("taken" | "displacing" | "older")[]} What became of each cell that brought something.
 */
export function merge(chapter, course, incoming) {
  const ours = place(course, workOn(chapter)), order = ours.map(({ key }) => key);
  settleRivals(ours);

  /** @type {(slot: Slot, ...kinds: Slot["kind"][]) => boolean} Whether another cell has its text already. */
  const isHeld = (slot, ...kinds) =>
    ours.some(other => other !== slot && kinds.includes(other.kind) && printOf(other.code) === printOf(slot.code));

  /** @type {(slot: Slot, above: Slot) => boolean} */
  function setAside(slot, above) {
    const { code, saved } = slot;
    if (!saved || !code.trim() || isHeld(slot, "aside")) return false;
    const at = newKey();
    order.splice(Math.max(1, order.indexOf(above.key)), 0, at);
    store({ ...saved, kind: "aside", code, chapter, at, order, key: undefined });
    return true;
  }

  return place(course, incoming.map(saved => ({ ...saved, chapter, key: undefined }))).flatMap(theirs => {
    const { saved, code } = theirs, mine = ours.find(({ key }) => key === theirs.key);
    if (!saved) return [];
    if (mine?.code === code) {
      const identifier = ours.find(slot => isIdentity(slot.original))?.code ?? "";
      const bringsVerdict = saved.judged === printOf(code + identifier) && mine.saved?.judged !== saved.judged;
      if (mine.saved && bringsVerdict) store({ ...mine.saved, verdict: saved.verdict, judged: saved.judged });
      return [];
    }
    if (!mine) {
      if (isHeld(theirs, "aside", "scratch") || (theirs.kind === "aside" && isHeld(theirs, "edit"))) return [];
      store(theirs.isRival ? { ...saved, kind: "aside" } : saved);
      return ["taken"];
    }
    if (mine.saved && mine.saved.time > saved.time) return setAside(theirs, mine) ? ["older"] : [];
    const hasDisplaced = setAside(mine, mine);
    store({ ...saved, key: mine.saved?.key });
    mine.code = code;
    return [hasDisplaced ? "displacing" : "taken"];
  });
}

/**
 * What a student is told of a merge.
 * @param {string} name The file's.
 * @param {ReturnType<typeof merge>} fates
 */
export function report(name, fates) {
  const count = fates.filter(fate => fate !== "older").length;
  if (fates.length === 0) return `${name} n'apporte aucun code nouveau.`;
  return `${name} est chargé : ${count} cellule${count > 1 ? "s reprises" : " reprise"}. Rien n'a été exécuté.`
    + (fates.includes("displacing") ? " Ce que vous aviez écrit à leur place est mis de côté, juste au-dessus." : "")
    + (fates.includes("older") ? " Un texte plus récent reste en place : celui du fichier est mis de côté." : "");
}
