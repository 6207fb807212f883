// The button of a card that carries the whole mended cell. It works only on the text that the card was made for.
import { button } from "./dom.js";

/**
 * Call it whenever the cell's text or state changes.
 * @param {HTMLElement} outputs
 * @param {string} ran The text that made the outputs.
 * @param {string} code The text in the editor.
 * @param {(code: string) => void} write
 */
export function offerMends(outputs, ran, code, write) {
  // The compiler, and so the card, never saw the lines that speak to the kernel.
  const magic = ran.match(/^[ \t]*#!.*\n/gm)?.join("");
  for (const card of /** @type {NodeListOf<HTMLElement>} */ (outputs.querySelectorAll("[data-mended]"))) {
    const text = card.dataset.mended ?? "", mended = magic ? magic + text.replace(/^\n+/, "") : text;
    const isApplied = code === mended;
    const apply = /** @type {HTMLButtonElement | null} */ (card.querySelector("button.apply"))
      ?? card.appendChild(button("", () => {}, { class: "apply" }));
    apply.onclick = () => write(isApplied ? ran : mended);
    apply.disabled = !isApplied && code !== ran;
    apply.textContent = isApplied ? "Annuler" : "Appliquer";
    apply.title = apply.disabled ? "La cellule a changé depuis : relancez-la." : "";
  }
}
