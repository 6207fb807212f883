// Draws one chart. Sent with each of them, less its comment lines, so that a saved output needs no other cell.
async function draw(id, local, online, figure) {
  async function load() {
    // JupyterLab serves the notebook's neighbours under /files/, not beside the page.
    const lab = location.pathname.replace(/\/(lab|doc)(\/workspaces\/[^/]+)?\/tree\//, "/files/").replace(/[^/]*$/, local);
    for (const url of lab.includes("/files/") ? [lab, local, online] : [local, online]) {
      try {
        const response = await fetch(url);
        if (!response.ok) continue;
        // With `define` in sight, plotly.js would hand itself to requirejs and set no global.
        new Function("define", "module", "exports", await response.text()).call(window);
        if (window.Plotly) return;
      } catch (error) {
        console.warn(url, error);
      }
    }
    window.simulationPlotly = null;
    throw new Error(`ni ${local} ni Internet ne sont accessibles. Relancez la cellule, depuis un dossier de confiance.`);
  }

  // An editor may run the script just before it puts the output in the page.
  let target;
  for (let tries = 0; !(target = document.getElementById(id)) && tries < 100; tries++) {
    await new Promise(resume => setTimeout(resume, 50));
  }

  // The course's site draws first what is in sight.
  if (await window.simulationDefer?.(target, figure)) return;
  try {
    if (!window.Plotly) await (window.simulationPlotly ??= load());
    target.replaceChildren();
    // The course's site fits its charts to the page.
    await (window.simulationDraw ?? window.Plotly.newPlot)(target, figure);
  } catch (error) {
    target.textContent = `Le graphique n'a pas pu être tracé : ${error.message}`;
  }
}
