// Draws the site's charts, stored or live: fitted to their box, with a text alternative and a slider that keys and
// fingers can move. The style sheets decide: a box's font size scales its chart, and its max-height bounds it.
"use strict";
{
  /** @typedef {Record<string, any>} Tree A part of a Plotly figure. */

  // The library lays a chart out for a box this wide, whose font has this size.
  const usualWidth = 700, usualFont = 16;
  const letterWidth = 0.52, lineHeight = 1.3;
  const lengths = /(font\.size|(margin|pad)\.\w|\.(height|standoff|[xy]shift))$/;

  /** @type {WeakMap<Element, () => unknown>} */
  const redraws = new WeakMap();
  const refit = () => document.querySelectorAll(".simulation-chart").forEach(chart => redraws.get(chart)?.());
  let timer = 0;
  const sizes = new ResizeObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(refit, 100);
  });

  // For a script that has changed the page, and must measure or print it at once.
  addEventListener("refit", refit);

  window.simulationDraw = async (target, { data, layout = {}, config, frames }) => {
    const chart = /** @type {HTMLElement} */ (target);
    const slider = takeSlider(layout);
    let position = slider?.active ?? 0, drawnFor = "";

    function redraw() {
      // A veiled chart has no width yet.
      const width = chart.clientWidth || (drawnFor ? 0 : Math.min(usualWidth, innerWidth));
      const style = getComputedStyle(chart);
      const wanted = [width, style.fontSize, style.maxHeight, position].join();
      if (width === 0 || wanted === drawnFor) return undefined;

      const figure = structuredClone({ data, layout });
      if (slider) apply(slider.steps[position].args, figure);
      chart.role = "img";
      chart.ariaLabel = describe(figure);
      if (slider) dropSliderRoom(figure.layout, slider);
      fit(figure, width, parseFloat(style.fontSize) / usualFont, parseFloat(style.maxHeight) || Infinity);
      chart.style.height = `${figure.layout.height}px`;
      const plot = drawnFor ? window.Plotly?.react : window.Plotly?.newPlot;
      drawnFor = wanted;
      return plot?.(chart, { ...figure, frames, config: { ...config, responsive: false } });
    }

    if (slider) {
      chart.after(control(slider, moved => {
        position = moved;
        redraw();
      }));
    }
    leaveSwipesToThePage(chart, layout.scene !== undefined);
    redraws.set(chart, redraw);
    sizes.observe(chart);
    await redraw();
  };

  /** @type {(layout: Tree) => Tree | undefined} Removes a slider of the library's kind. Others are Plotly's. */
  function takeSlider(layout) {
    const isOurs = (/** @type {Tree} */ step) => step.method === "update" && step.args?.length === 3;
    const [slider, other] = layout.sliders ?? [];
    if (other || !slider?.steps?.every(isOurs) || !slider.pad || !layout.margin || !layout.height) return undefined;
    delete layout.sliders;
    return slider;
  }

  /** @type {(slider: Tree, onMove: (position: number) => void) => HTMLElement} */
  function control({ steps, active = 0, currentvalue: { prefix = "", suffix = "" } = {} }, onMove) {
    const label = Object.assign(document.createElement("label"), { className: "slider" });
    const value = label.appendChild(document.createElement("span"));
    const range = label.appendChild(document.createElement("input"));
    Object.assign(range, { type: "range", min: 0, max: steps.length - 1, value: active });
    const tell = () => {
      value.textContent = range.ariaValueText = plain(prefix + steps[range.valueAsNumber].label + suffix);
    };
    range.addEventListener("input", () => {
      tell();
      onMove(range.valueAsNumber);
    });
    tell();
    return label;
  }

  /**
   * @param {[Tree, Tree, number[]]} step What changes in the traces and in the layout, and which traces move.
   * @param {Tree} figure
   */
  function apply([inTraces, inLayout, moving], { data, layout }) {
    for (const [path, values] of Object.entries(inTraces)) {
      moving.forEach((trace, i) => set(data[trace], path, Array.isArray(values) ? values[i % values.length] : values));
    }
    for (const [path, value] of Object.entries(inLayout)) set(layout, path, value);
  }

  /** @type {(tree: Tree, path: string, value: unknown) => void} A null value unsets, as in Plotly. */
  function set(tree, path, value) {
    const keys = path.match(/[^.[\]]+/g) ?? [], last = keys.pop() ?? "";
    const parent = keys.reduce((node, key) => node[key] ??= {}, tree);
    if (value === null) delete parent[last];
    else parent[last] = structuredClone(value);
  }

  /** @type {(layout: Tree, slider: Tree) => void} The slider began at its padding. */
  function dropSliderRoom(layout, slider) {
    const room = layout.margin.b - slider.pad.t;
    layout.margin.b -= room;
    resize(layout, layout.height - room);
  }

  /** @type {(layout: Tree, height: number, lower?: number) => void} The legend stays as far from the top, or lower. */
  function resize(layout, height, lower = 0) {
    const { legend } = layout;
    if (legend?.yref === "container") legend.y = 1 - ((1 - legend.y) * layout.height + lower) / height;
    layout.height = height;
  }

  /** @type {(figure: Tree, width: number, scale: number, maxHeight: number) => void} */
  function fit(figure, width, scale, maxHeight) {
    // The texts of panels are placed for their whole grid, which can only shrink as one.
    if (figure.layout.legend2) scale = Math.min(scale, maxHeight / figure.layout.height);

    // With uirevision, a reader's zoom outlives a move of the slider.
    const layout = figure.layout = scaled({ height: 450, uirevision: 1, ...figure.layout }, scale);
    layout.width = Math.min(width, layout.width ?? width);
    if (width < usualWidth * scale && layout.margin?.t) narrow(figure, width, scale);
    resize(layout, Math.floor(Math.min(maxHeight, layout.height)));
  }

  /** @type {(figure: Tree, width: number, scale: number) => void} Trades width for height. */
  function narrow({ data, layout }, width, scale) {
    const { margin, title } = layout;
    if (layout.legend2) stack(data, layout, width - margin.l);
    margin.l *= 0.8;
    margin.r *= 0.4;
    const above = wrap(title, width);
    if (above > 0 && title.pad) title.pad.t = 34 * scale;

    const notes = layout.annotations?.filter((/** @type {Tree} */ { y, yref }) => yref === "paper" && y === 0) ?? [];
    const below = [layout.xaxis?.title, ...notes].reduce((sum, text) => sum + wrap(text, width - margin.l), 0);

    // Plotly takes the legend's rows from the plot.
    let within = 0;
    for (const trace of data.filter(isNamed)) {
      const entry = { text: trace.name, font: layout.font };
      within += wrap(entry, width - margin.l - 50) + usualFont * scale;
      trace.name = entry.text;
    }

    const scenes = Object.keys(layout).filter(key => key.startsWith("scene"));
    for (const [i, key] of scenes.toReversed().entries()) {
      layout[key].domain = { x: [0, 1], y: [i / scenes.length, (i + 1) / scenes.length] };
      within += i > 0 ? 0.7 * width : 0;
    }
    margin.t += above;
    margin.b += below;
    resize(layout, layout.height + above + within + below, above);
  }

  /** @type {(data: Tree[], layout: Tree, width: number) => void} Sets the columns of panels under one another. */
  function stack(data, layout, width) {
    const named = (/** @type {RegExp} */ name) => Object.keys(layout).filter(key => name.test(key));
    const starts = [...new Set(named(/^xaxis/).map(key => layout[key].domain[0]))], columns = starts.length;
    /** @type {(x: number, y: number) => { x: number, y: number }} */
    function moved(x, y) {
      const column = starts.findLastIndex(start => start <= x + 1e-6);
      const share = (x - starts[column]) / (1 - starts[columns - 1]);
      return { x: Math.min(1, share), y: (columns - 1 - column + y) / columns };
    }

    for (const key of named(/^xaxis/)) {
      const across = layout[key], up = layout[key.replace("x", "y")];
      const [low, high] = [0, 1].map(end => moved(across.domain[end], up.domain[end]));
      [across.domain, up.domain] = [[low.x, high.x], [low.y, high.y]];
    }
    const bars = data.map(trace => trace.colorbar).filter(Boolean), texts = layout.annotations ?? [];
    const legends = named(/^legend/).map(key => layout[key]);
    for (const item of [...legends, ...texts, ...bars]) Object.assign(item, moved(item.x, item.y));
    for (const bar of bars) bar.len /= columns;
    for (const text of texts) wrap(text, width);
    layout.height += (columns - 1) * (layout.height - layout.margin.t - layout.margin.b);
  }

  /** @type {(node: any, scale: number, key?: string) => any} A copy, with its fonts and the room for them scaled. */
  function scaled(node, scale, key = "") {
    if (Array.isArray(node)) return node.map(item => scaled(item, scale, key));
    if (typeof node === "number") return lengths.test(key) ? node * scale : node;
    if (!node || typeof node !== "object") return node;
    const children = Object.entries(node).map(([name, child]) => [name, scaled(child, scale, `${key}.${name}`)]);
    return Object.fromEntries(children);
  }

  /** @type {(label: Tree | undefined, width: number) => number} Breaks a text anew, and returns the height gained. */
  function wrap(label, width) {
    if (!label?.text || !label.font?.size) return 0;
    const letters = Math.max(8, Math.floor(width / (letterWidth * label.font.size)));
    const before = label.text.split("<br>");
    const after = before.join(" ").match(new RegExp(`[^ ].{0,${letters - 1}}(?= |$)|[^ ]+`, "g")) ?? [];
    label.text = after.join("<br>");
    return Math.max(0, after.length - before.length) * lineHeight * label.font.size;
  }

  /** @param {Tree} trace */
  const isNamed = trace => trace.name && trace.visible !== false && trace.showlegend !== false;

  /** @param {string} markup Plotly's, which is a little HTML. */
  const plain = markup => new DOMParser().parseFromString(markup.replaceAll("<br>", " "), "text/html").body.textContent;

  /** @param {Tree} figure */
  function describe({ data, layout }) {
    /** @type {Record<string, string>} */
    const kinds = { bar: " (barres)", markers: " (points)", lines: " (ligne)" };
    const series = (/** @type {Tree} */ { name, mode, type }) => name + (kinds[mode ?? type] ?? "");
    const parts = [
      ["Graphique", layout.title?.text || (layout.legend2 ? "plusieurs panneaux" : "sans titre")],
      ["En abscisse", !layout.legend2 && layout.xaxis?.title?.text],
      ["En ordonnée", !layout.legend2 && layout.yaxis?.title?.text],
      ["Séries", data.filter(isNamed).map(series).join(" ; ")],
      ["Mentions", layout.annotations?.map((/** @type {Tree} */ note) => note.text).join(" ; ")],
    ];
    return plain(parts.filter(([, text]) => text).map(([name, text]) => `${name} : ${text}`).join(". "));
  }

  /**
   * Plotly would take every touch for a zoom. A tap still reaches it as a click, and a sideways drag turns a scene.
   * @type {(chart: HTMLElement, isScene: boolean) => void}
   */
  function leaveSwipesToThePage(chart, isScene) {
    /** @type {Touch} */
    let start;
    for (const type of /** @type {const} */ (["touchstart", "touchmove"])) {
      chart.addEventListener(type, event => {
        const [touch] = event.touches;
        if (type === "touchstart") start = touch;
        const isSideways = Math.abs(touch.clientX - start.clientX) >= Math.abs(touch.clientY - start.clientY);
        if (isScene && isSideways) event.preventDefault = () => {};
        else event.stopPropagation();
      }, { capture: true, passive: true });
    }
  }
}
