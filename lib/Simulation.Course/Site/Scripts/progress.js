// Which exercises are done: the last verdict of each, shown on the index.
import { element } from "./dom.js";
import { Shelf } from "./storage.js";

/** @type {Record<string, string>} */
const words = { right: "juste", wrong: "faux", todo: "à faire" };

/**
 * @param {string} chapter
 * @param {string} exercise
 * @param {string | undefined} verdict
 */
export function recordVerdict(chapter, exercise, verdict) {
  new Shelf("verdicts", chapter).write(exercise, verdict === "right" || verdict === "wrong" ? { verdict } : null);
}

export function showProgress() {
  for (const line of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-chapter]"))) {
    const shelf = new Shelf("verdicts", line.dataset.chapter ?? "");
    const total = line.appendChild(element("span"));
    const show = () => {
      const verdicts = shelf.read(isVerdict);
      const links = [...line.querySelectorAll("a")];
      for (const link of links) {
        const verdict = link.dataset.status = verdicts.get(link.dataset.exercise ?? "")?.verdict ?? "todo";
        link.title = link.ariaLabel = `Exercice ${link.dataset.exercise} : ${words[verdict]}`;
      }
      const done = links.filter(link => link.dataset.status === "right").length;
      total.textContent = `${done} ${done > 1 ? "exercices réussis" : "exercice réussi"} sur ${links.length}`;
    };
    shelf.watch(show);
    show();
  }
}

/**
 * @param {any} value
 * @returns {value is { verdict: string }}
 */
const isVerdict = value => Object.hasOwn(words, value?.verdict);
