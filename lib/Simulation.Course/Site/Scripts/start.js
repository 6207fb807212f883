// The one classic script: a page opened from disk may load no module, and may fetch nothing.
{
  const here = /** @type {HTMLScriptElement} */ (document.currentScript);
  const fromDisk = location.protocol === "file:";

  /** @param {string} src */
  const evaluate = src => new Promise((onload, reject) => {
    const onerror = () => reject(new Error("plotly.js est introuvable. Rechargez la page."));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });

  if ("charts" in here.dataset) {
    const plain = new URL("../plotly.min.js", here.src).href;
    window.simulationPlotly = fromDisk ? evaluate(plain) : import("./offline.js")
      .then(({ mayFetch }) => mayFetch)
      .then(() => import("./files.js"))
      .then(({ fetchBytes }) => fetchBytes("assets/plotly.min.js.gz"))
      .then(script => evaluate(URL.createObjectURL(new Blob([script], { type: "text/javascript;charset=utf-8" }))))
      .catch(() => evaluate(plain));
  }

  addEventListener("DOMContentLoaded", () => {
    /** @param {string} html */
    const say = html => document.getElementsByTagName("main")[0]
      .insertAdjacentHTML("afterbegin", `<p class="notice">${html}</p>`);
    if (fromDisk) {
      say(`Ouverte depuis le disque, cette page se lit seulement. Pour en modifier et en exécuter les cellules, déposez son dossier
        sur un hébergement web, ou lancez <code>dotnet run --project lib/Simulation.Course -- serve</code> dans le dossier du cours.`);
    } else if (!("toSpliced" in [] && "DecompressionStream" in window)) {
      say(`Ce navigateur est trop ancien pour exécuter les cellules : cette page se lit seulement. Il faut au moins
        Chrome ou Edge 110, Firefox 115, ou Safari 16.4 (iOS 16.4 sur iPhone et iPad).`);
    } else {
      import("./main.js").then(({ main }) => main()).catch(error => {
        console.error(error);
        say("Cette page n'a pas pu se charger en entier : elle se lit, mais ses cellules ne s'exécutent pas. Rechargez-la, dans un navigateur à jour.");
      });
    }
  });
}
