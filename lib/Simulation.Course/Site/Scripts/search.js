// The search box: the sections that hold every word typed, whatever their accents and case.
import { element, part } from "./dom.js";
import { fetchJson, root } from "./files.js";

/** @typedef {{ url: string, chapter: string, title: string, text: string }} Section */

const shownAtMost = 12;

/**
 * Keeps the length of the text, so that a place in one is a place in the other.
 * @param {string} text
 */
const fold = text => text.replace(/[^ -~]/g, sign => sign === "’" ? "'" : sign.normalize("NFD")[0]).toLowerCase().replace(/[-\s]/g, " ");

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
    const words = fold(box.value.normalize("NFC")).split(" ").filter(Boolean).slice(0, 12);
    const found = words.length > 0 && sections ? rank(sections, words) : [];
    count.textContent = words.length === 0 ? ""
      : !sections ? "La recherche n'a pas pu être chargée : il lui faut le réseau une première fois."
        : found.length === 0 ? "Aucun résultat." : `${found.length} résultat${found.length > 1 ? "s" : ""}`;
    results.replaceChildren(...found.slice(0, shownAtMost).map(section => entry(section, words[0])));
  }

  box.addEventListener("input", show);
  form.addEventListener("submit", async event => {
    event.preventDefault();
    await show();
    results.querySelector("a")?.focus();
  });
}

async function load() {
  const sections = /** @type {Section[]} */ (await fetchJson("assets/search.json.gz"));
  return sections.map(section => ({ ...section, plainTitle: fold(section.title), plainText: fold(section.text) }));
}

/** @typedef {Awaited<ReturnType<typeof load>>[number]} Indexed */

/**
 * @param {Indexed[]} sections
 * @param {string[]} words
 */
function rank(sections, words) {
  /** @type {(section: Indexed, word: string) => number} */
  const weight = (section, word) => (section.plainTitle.includes(word) ? 20 : 0) + Math.min(10, section.plainText.split(word).length - 1);
  return sections
    .filter(section => words.every(word => weight(section, word) > 0))
    .map(section => ({ section, score: [...words, words.join(" ")].reduce((sum, word) => sum + weight(section, word), 0) }))
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => section);
}

/**
 * @param {Indexed} section
 * @param {string} word
 */
function entry({ url, chapter, title, text, plainText }, word) {
  const at = plainText.indexOf(word);
  const excerpt = at < 0 ? [text.slice(0, 90)]
    : ["…", text.slice(Math.max(0, at - 35), at), element("mark", {}, text.slice(at, at + word.length)), text.slice(at + word.length, at + 60)];
  return element("li", {}, element("a", { href: new URL(url, root).href },
    element("strong", {}, title), element("small", {}, title === chapter ? "" : chapter), element("span", {}, ...excerpt, "…")));
}
