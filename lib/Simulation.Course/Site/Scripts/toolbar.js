// The bar at the top of a chapter.
import { button, element, part, picker, saveAs } from "./dom.js";

/**
 * @typedef {object} Commands
 * @property {() => void} runAll
 * @property {() => void} stop
 * @property {() => void} restart
 * @property {() => void} download
 * @property {(file: File) => Promise<void>} load
 * @property {(file: File) => Promise<void>} addData
 * @property {() => Promise<import("./data-files.js").DataFile[]>} listData
 * @property {(path: string) => Promise<void>} removeData
 */

export class Toolbar {
  #status = element("span", { role: "status" });
  #bar = element("progress", { "aria-label": "Chargement du moteur" });
  #lead = element("span");
  #element;

  /** @param {Commands} commands */
  constructor(commands) {
    const files = element("ul");
    const menu = element("details", {}, element("summary", {}, "Plus"));

    function close() {
      menu.open = false;
      menu.querySelector("summary")?.focus();
    }

    const listFiles = async () => files.replaceChildren(...(await commands.listData()).map(({ path, content }) =>
      element("li", {}, element("code", {}, path),
        button("Enregistrer", () => saveAs(path.replace(/.*\//, ""), content, "application/octet-stream")),
        button("Retirer", () => commands.removeData(path), { "aria-label": `Retirer ${path}` }))));

    menu.append(element("div", { class: "menu" },
      ...picker("Charger un notebook…", commands.load),
      ...picker("Ajouter un fichier de données…", commands.addData), files,
      button("Redémarrer le moteur", commands.restart, { title: "Efface les variables, et garde votre code" })));
    menu.addEventListener("click", ({ target }) => target instanceof HTMLButtonElement && close());
    menu.addEventListener("toggle", () => menu.open && listFiles());
    menu.addEventListener("keydown", ({ key }) => key === "Escape" && close());
    addEventListener("click", event => menu.open &&= event.composedPath().includes(menu));

    this.#element = element("div", { class: "toolbar", role: "group", "aria-label": "Commandes du chapitre" },
      button("Tout exécuter", commands.runAll, { class: "run" }), button("Arrêter", commands.stop, { class: "stop" }),
      button("Télécharger", commands.download, { title: "Le notebook de ce chapitre, avec votre code" }),
      menu, element("p", {}, this.#status, this.#lead, this.#bar));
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
   * @param {import("./cell.js").Cell} [running]
   */
  show(state, text, running) {
    this.#lead.replaceChildren(running?.link() ?? "");
    this.#element.dataset.engine = state;
    this.#bar.hidden = state !== "loading";
    if (this.#status.textContent !== text) this.#status.textContent = text;
  }
}
