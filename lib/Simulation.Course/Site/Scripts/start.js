// The one classic script: a page opened from disk may load no module, and may fetch nothing.
{
  const here = /** @type {HTMLScriptElement} */ (document.currentScript);
  const fromDisk = location.protocol === "file:";

  /** @param {string} src */
  const evaluate = src => new Promise((onload, reject) => {
    const onerror = () => reject(new Error("plotly.js est introuvable. Rechargez la page."));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });

  const isRecent = "toSpliced" in [] && "DecompressionStream" in window;

  if ("charts" in here.dataset) {
    const plain = new URL("../plotly.min.js", here.src).href;
    const loadPlotly = () => fromDisk ? evaluate(plain) : import("./offline.js")
      .then(({ mayFetch }) => mayFetch)
      .then(() => import("./files.js"))
      .then(({ fetchBytes }) => fetchBytes("assets/plotly.min.js.gz"))
      .then(script => evaluate(URL.createObjectURL(new Blob([script], { type: "text/javascript;charset=utf-8" }))))
      .catch(() => evaluate(plain));

    /** @type {Promise<unknown> | undefined} */
    let plotly;
    Object.defineProperty(window, "simulationPlotly", { get: () => plotly ??= loadPlotly() });
    if (isRecent && !fromDisk) {
      // offline.js would register it only once the page is laid out, and the engine's files wait for it.
      navigator.serviceWorker?.register(new URL("../../service-worker.js", here.src)).catch(console.warn);

      // main.js imports it too, and reports a failure.
      import("./launch.js").then(({ launchEarly }) => launchEarly(), console.warn);
      window.simulationDefer = (chart, figure) =>
        import("./drawing.js").then(({ drawStored }) => drawStored(chart, figure)).then(() => true, () => false);
    }
  }

  // The modules arrive while the page is parsed. A failure is reported below.
  if (isRecent && !fromDisk) import("./main.js").catch(() => {});

  addEventListener("DOMContentLoaded", () => {
    /** @param {string} html */
    const say = html => document.getElementsByTagName("main")[0]
      .insertAdjacentHTML("afterbegin", `<p class="notice">${html}</p>`);
    if (fromDisk) {
      say(`Ouverte depuis le disque, cette page se lit seulement. Pour en modifier et en exécuter les cellules, déposez son dossier
        sur un hébergement web, ou lancez <code>dotnet run --project lib/Simulation.Course -- serve</code> dans le dossier du cours.`);
    } else if (!isRecent) {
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
