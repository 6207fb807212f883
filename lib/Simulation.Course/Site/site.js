// Without KaTeX, which may have been linked online, the formulas stay readable as TeX.
const macros = { "\\newcommand": "\\providecommand{#1}{}\\renewcommand{#1}" };
for (const formula of window.katex ? new Set(["main .math", ".math"].flatMap(place => [...document.querySelectorAll(place)])) : []) {
  katex.render(formula.textContent, formula, { displayMode: formula.classList.contains("display"), throwOnError: false, strict: false, globalGroup: true, macros });
}

const narrow = matchMedia("(max-width: 68rem)");
const foldContents = () => document.querySelector("nav details")?.toggleAttribute("open", !narrow.matches);
narrow.addEventListener("change", foldContents);
foldContents();

// Marks, in the table of contents, the section being read.
const sections = [...document.querySelectorAll("nav ul a")]
  .map(link => ({ link, heading: document.getElementById(link.getAttribute("href").slice(1)) }));
addEventListener("scroll", () => {
  const current = sections.findLast(({ heading }) => heading.getBoundingClientRect().top < innerHeight / 3);
  for (const section of sections) section.link.classList.toggle("here", section === current);
}, { passive: true });
