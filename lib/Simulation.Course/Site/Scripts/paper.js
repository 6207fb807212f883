// Prepares a page for paper: proofs, hints and answers are unfolded, and the charts are drawn at the sheet's width.
"use strict";
{
  const sheet = /** @type {HTMLLinkElement} */ (document.querySelector("link[href$='print.css']"));

  /** @type {Element[]} */
  let unfolded = [];

  function unfold() {
    // A solution is printed only if the reader, or the edition, has opened it.
    const folds = document.querySelectorAll("main details:not([open], .toolbar *)");
    unfolded = [...folds].filter(fold => !/^\s*(Solution|Corr)/.test(fold.textContent ?? ""));
    for (const fold of unfolded) fold.toggleAttribute("open", true);
  }

  /** @param {string} media The printer's layout cannot be measured, so the screen takes its style for a moment. */
  function styleFor(media) {
    sheet.media = media;
    dispatchEvent(new Event("refit"));
  }

  /** A browser with no window prints a WebGL canvas blank, so a scene becomes a picture. */
  async function freezeScenes() {
    for (const chart of document.querySelectorAll(".simulation-chart:has(.gl-container canvas)")) {
      const size = { width: chart.clientWidth, height: chart.clientHeight };
      const src = await window.Plotly?.toImage(chart, { ...size, format: "png", scale: 3 });
      chart.replaceWith(Object.assign(new Image(), { ...size, src, alt: chart.ariaLabel }));
    }
  }

  if (sheet.media === "all") {
    unfold();
    addEventListener("load", freezeScenes);
  } else {
    addEventListener("beforeprint", () => {
      unfold();
      styleFor("all");
    });
    addEventListener("afterprint", () => {
      for (const fold of unfolded) fold.removeAttribute("open");
      styleFor("print");
    });
  }
}
