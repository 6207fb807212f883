// The index: the last verdict of each exercise, and the work whose chapter is no longer there.
import { element, part } from "./dom.js";
import { isIdentity, labelOf, printOf } from "./identity.js";
import { place } from "./placement.js";
import { news } from "./storage.js";
import { allWork, chapters } from "./work.js";

/** @import { Saved } from "./work.js" */

const words = { right: "juste", wrong: "faux", todo: "à faire", stale: "réponse modifiée, à vérifier de nouveau" };

export function showProgress() {
  const lines = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-chapter]"))];
  const totals = lines.map(line => line.appendChild(element("span")));
  const strays = element("section", { class: "strays" });
  part(".contents").after(strays);

  function show() {
    const work = allWork();
    lines.forEach((line, i) => totals[i].textContent = mark(line, work));
    strays.replaceChildren(...listOf(work.filter(({ chapter, code }) => !chapters.has(chapter) && code.trim())));
  }
  news.addEventListener("change", show);
  show();
}

/**
 * @param {HTMLElement} line The links to a chapter's exercises.
 * @param {Saved[]} work
 */
function mark(line, work) {
  const name = line.dataset.chapter ?? "", links = [...line.querySelectorAll("a")];
  const slots = place(chapters.get(name)?.course ?? [], work.filter(({ chapter }) => chapter === name));
  const identifier = slots.find(slot => isIdentity(slot.original))?.code ?? "";
  for (const link of links) {
    const answer = slots.find(slot => labelOf(slot.original) === `exercice-${link.dataset.exercise}`);
    const isStale = answer?.saved?.verdict && answer.saved.judged !== printOf(answer.code + identifier);
    const status = link.dataset.status = isStale ? "stale" : answer?.saved?.verdict ?? "todo";
    link.title = link.ariaLabel = `Exercice ${link.dataset.exercise} : ${words[status]}`;
  }
  const done = links.filter(link => link.dataset.status === "right").length;
  return `${done} ${done > 1 ? "exercices réussis" : "exercice réussi"} sur ${links.length}`;
}

/** @param {Saved[]} strays */
const listOf = strays => [...new Set(strays.map(({ chapter }) => chapter))].flatMap(name => [
  element("p", { class: "notice" }, `Le chapitre ${name} n'est plus dans ce sommaire. `
    + "Voici ce que vous y aviez écrit ; cela reprendra sa place s'il revient."),
  ...strays.filter(({ chapter }) => chapter === name).map(({ code }) => element("pre", { tabindex: "0" }, code)),
]);
