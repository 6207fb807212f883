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

  if (sheet.media === "all") {
    unfold();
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
