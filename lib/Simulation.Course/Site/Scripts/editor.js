// A cell's editor: CodeMirror where the site has it, and a plain text area otherwise.
import { element } from "./dom.js";

/**
 * @typedef {object} EditorOptions
 * @property {string} code
 * @property {string} label
 * @property {(code: string) => void} onChange Not called for `setCode`.
 * @property {() => void} onRun
 * @property {(code: string, position: number) => Promise<import("./protocol.js").Suggestion[]>} suggest
 */

/** @typedef {(options: EditorOptions) => { element: HTMLElement, setCode: (code: string) => void, focus: () => void }} MakeEditor */

/**
 * @param {import("./protocol.js").SiteManifest} site
 * @returns {Promise<MakeEditor>}
 */
export async function chooseEditor(site) {
  if (!site.assets.some(path => path.startsWith("assets/editor/"))) return textArea;
  return import("./rich-editor.js").then(({ richEditor }) => richEditor, () => textArea);
}

/** @type {MakeEditor} */
function textArea({ code, label, onChange, onRun }) {
  const area = element("textarea", {
    role: "textbox", "aria-label": label, wrap: "off", spellcheck: "false", autocapitalize: "off", autocorrect: "off", autocomplete: "off",
  });
  const fit = () => area.rows = area.value.split("\n").length;
  area.value = code;
  fit();
  area.addEventListener("input", () => {
    fit();
    onChange(area.value);
  });
  area.addEventListener("keydown", event => {
    if (event.key === "Enter" && (event.shiftKey || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      onRun();
    }
  });
  return {
    element: area,
    focus: () => area.focus(),
    setCode(text) {
      area.value = text;
      fit();
    },
  };
}
