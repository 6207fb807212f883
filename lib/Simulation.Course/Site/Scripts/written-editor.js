// The editor of a written answer: a text area over its preview. The cell's label stays out of the student's reach.
import { element } from "./dom.js";
import { numberOf } from "./identity.js";

const head = /^\s*\*\*[^*\n]*\*\*\n?\n?/;

/**
 * @param {import("./placement.js").Slot} slot
 * @param {(text: string) => void} onChange
 * @returns {ReturnType<import("./editor.js").MakeEditor>}
 */
export function writtenEditor({ code, original }, onChange) {
  const title = `Réponse rédigée ${numberOf(original || code)}`;

  // What the course has put there, if it is in italics, only invites to write.
  const prompt = /^\s*([*_])([^*]+)\1\s*$/.exec(original.replace(head, ""))?.[2];
  const area = element("textarea", {
    role: "textbox", "aria-label": title, lang: "fr", maxlength: "50000", placeholder: prompt ?? "",
  });
  const preview = element("p", { class: "written", role: "region", "aria-label": "Aperçu" });
  function show() {
    area.rows = Math.min(30, Math.max(6, area.value.split("\n").length + Math.floor(area.value.length / 100)));
    window.simulationWritten?.(preview, area.value);
  }

  /** @param {string} text */
  function setCode(text) {
    area.value = prompt && text === original ? "" : text.replace(head, "");
    show();
  }

  area.addEventListener("input", () => {
    show();
    onChange(prompt && area.value === "" ? original : `**${title}**\n\n${area.value}`);
  });
  setCode(code);
  const help = element("p", {}, element("strong", {}, title),
    " — du texte simple, et des formules entre dollars : $x^2$.");
  return { element: element("div", { class: "writing" }, help, area, preview), setCode, focus: () => area.focus() };
}
