// The bar at the top of a chapter.
import { button, element, part } from "./dom.js";

/**
 * @typedef {object} Commands
 * @property {() => void} runAll
 * @property {() => void} stop
 * @property {() => void} restart
 * @property {() => void} download
 * @property {(file: File) => Promise<void>} load
 * @property {(file: File) => Promise<void>} addData
 * @property {() => Promise<string[]>} listData
 * @property {(path: string) => Promise<void>} removeData
 */

export class Toolbar {
  #status = element("span", { role: "status" });
  #bar = element("progress", { "aria-label": "Chargement du moteur" });
  #element;

  /** @param {Commands} commands */
  constructor(commands) {
    const files = element("ul");
    const menu = element("details", {}, element("summary", {}, "Plus"));

    /** @param {() => unknown} action */
    const closing = action => () => {
      menu.open = false;
      menu.querySelector("summary")?.focus();
      action();
    };

    /** @type {(label: string, accept: string, take: (file: File) => Promise<void>) => HTMLElement[]} */
    const picker = (label, accept, take) => {
      const input = element("input", { type: "file", accept, hidden: "", "aria-label": label });
      input.addEventListener("change", async () => {
        for (const file of [...input.files ?? []]) await take(file);
        input.value = "";
      });
      return [button(label, closing(() => input.click())), input];
    };

    const listFiles = async () => files.replaceChildren(...(await commands.listData()).map(path => element("li", {}, element("code", {}, path),
      button("Retirer", closing(() => commands.removeData(path)), { "aria-label": `Retirer ${path}` }))));

    menu.append(element("div", { class: "menu" },
      ...picker("Charger un notebook…", ".ipynb", commands.load),
      ...picker("Ajouter un fichier de données…", "", commands.addData), files,
      button("Redémarrer le moteur", closing(commands.restart), { title: "Efface les variables, et garde votre code" })));
    menu.addEventListener("toggle", () => menu.open && listFiles());
    menu.addEventListener("keydown", ({ key }) => key === "Escape" && closing(() => {})());
    addEventListener("click", event => menu.open &&= event.composedPath().includes(menu));

    this.#element = element("div", { class: "toolbar", role: "group", "aria-label": "Commandes du chapitre" },
      button("Tout exécuter", commands.runAll, { class: "run" }), button("Arrêter", commands.stop, { class: "stop" }),
      button("Télécharger", commands.download, { title: "Le notebook de ce chapitre, avec votre code" }),
      menu, element("p", {}, this.#status, this.#bar));
    part("main").prepend(this.#element);
    this.showLoading(0);
  }

  /** @param {number} share */
  showLoading(share) {
    this.show("loading", share < 1 ? "Chargement du moteur…" : "Démarrage du moteur…");
    this.#bar.value = share;
  }

  /**
   * @param {"loading" | "busy" | "ready" | "failed"} state
   * @param {string} text
   */
  show(state, text) {
    this.#element.dataset.engine = state;
    this.#bar.hidden = state !== "loading";
    if (this.#status.textContent !== text) this.#status.textContent = text;
  }
}
