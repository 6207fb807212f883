// The search box: the sections that hold every word typed, best first.
import { button, element, part } from "./dom.js";
import { fetchJson, root } from "./files.js";
import { fold, inOrder, patternsOf } from "./query.js";

/** @typedef {{ url: string, chapter: string, title: string, text: string }} Section A formula is ⟦TeX⟧. */

const shownAtFirst = 12;
const formula = /⟦([^⟧]*)⟧/g;

// What only lays a formula out is not sought. \lambda is found as "lambda".
const layoutOnly = /\\(?:math[a-z]+|operatorname|text[a-z]*|[td]?frac|left|right|q?quad|bigg?[lr]?|begin|end)/g;

/** @param {string} text */
const searchable = text => fold(text).replace(layoutOnly, command => " ".repeat(command.length));

export function addSearch() {
  const box = element("input", { type: "search", placeholder: "Rechercher dans le cours", "aria-label": "Rechercher dans le cours" });
  const count = element("p", { role: "status" });
  const results = element("ol");
  const form = element("form", { role: "search" }, box, count, results);
  part("nav .brand").after(form);

  /** @type {ReturnType<typeof load> | undefined} */
  let index;
  async function show() {
    const sections = await (index ??= load()).catch(() => index = undefined);
    const patterns = patternsOf(box.value);
    const found = patterns.length > 0 && sections ? rank(sections, patterns, inOrder(box.value)) : [];
    count.textContent = patterns.length === 0 ? ""
      : !sections ? "La recherche n'a pas pu être chargée : il lui faut le réseau une première fois."
        : found.length === 0 ? "Aucun résultat." : `${found.length} résultat${found.length > 1 ? "s" : ""}`;

    const entries = (/** @type {Indexed[]} */ some) => some.map(section => entry(section, patterns));
    const more = element("li", {}, button(`Voir les ${found.length} résultats`, () => {
      more.replaceWith(...entries(found.slice(shownAtFirst)));
      results.querySelectorAll("a")[shownAtFirst].focus();
    }));
    results.replaceChildren(...entries(found.slice(0, shownAtFirst)), ...found.length > shownAtFirst ? [more] : []);
  }

  box.addEventListener("input", show);
  form.addEventListener("submit", async event => {
    event.preventDefault();
    await show();
    results.querySelector("a")?.focus();
  });

  // The browser's Back button then finds the search as it was left.
  results.addEventListener("click", () => history.replaceState({ ...history.state, search: box.value }, ""));
  box.value = history.state?.search ?? "";
  if (box.value) show();
}

async function load() {
  const sections = /** @type {Section[]} */ (await fetchJson("assets/search.json.gz"));
  return sections.map(each => ({ ...each, plainTitle: searchable(each.title), plainText: searchable(each.text) }));
}

/** @typedef {Awaited<ReturnType<typeof load>>[number]} Indexed */

/**
 * @param {Indexed[]} sections
 * @param {RegExp[]} patterns
 * @param {RegExp} phrase
 */
function rank(sections, patterns, phrase) {
  /** @type {(section: Indexed, pattern: RegExp) => number} */
  const weight = ({ plainTitle, plainText }, pattern) =>
    (plainTitle.search(pattern) >= 0 ? 20 : 0) + Math.min(10, plainText.match(pattern)?.length ?? 0);
  return sections
    .filter(section => patterns.every(pattern => weight(section, pattern) > 0))
    .map(section => ({ section, score: [...patterns, phrase].reduce((sum, each) => sum + weight(section, each), 0) }))
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => section);
}

/**
 * @param {Indexed} section
 * @param {RegExp[]} patterns
 */
function entry({ url, chapter, title, text, plainText }, patterns) {
  const [hit] = patterns.flatMap(pattern => [...plainText.matchAll(pattern)]);
  const pieces = [...text.matchAll(/(?:⟦[^⟧]*⟧|[^ ⟦])+/g)];

  /** @type {(at: number, side: 0 | 1) => number} A place in a formula or in a word moves to its start or its end. */
  function edge(at, side) {
    const around = pieces.find(({ index, 0: piece }) => index < at && at < index + piece.length);
    return around ? around.index + side * around[0].length : Math.max(0, at);
  }

  const from = edge(hit?.index ?? 0, 0), to = hit ? edge(hit.index + hit[0].length, 1) : 0;
  const start = edge(from - 30, 0), end = edge(to + 60, 1);
  return element("li", {}, element("a", { href: new URL(url, root).href },
    element("strong", {}, ...typeset(title)),
    element("small", {}, ...typeset(title === chapter ? "" : chapter)),
    element("span", {}, start > 0 ? "… " : "", ...typeset(text.slice(start, from)),
      element("mark", {}, ...typeset(text.slice(from, to))),
      ...typeset(text.slice(to, end)), end < text.length ? " …" : "")));
}

/** @param {string} text */
const typeset = text => text.split(formula).map((piece, i) => {
  if (i % 2 === 0) return piece;
  const math = element("span", {}, piece);
  window.katex?.render(piece, math, { throwOnError: false, strict: false, errorColor: "inherit" });
  return math;
});
