// A formula, a table or a result that is wider than the page says that it scrolls, and the keyboard can scroll it.
"use strict";
{
  const boxes = ".math.display, main table, .output";

  /** @param {Element} box */
  function check(box) {
    const scrolls = box.scrollWidth > box.clientWidth + 2 && !box.querySelector(".simulation-chart");
    box.classList.toggle("scrolls", scrolls);
    if (scrolls) box.setAttribute("tabindex", "0");
    else box.removeAttribute("tabindex");
  }

  // The cue changes the height of its box, which an observer must not do at once.
  const sizes = new ResizeObserver(all => requestAnimationFrame(() => all.forEach(({ target }) => check(target))));

  /** @param {ParentNode} parent */
  const watch = parent => parent.querySelectorAll(boxes).forEach(box => sizes.observe(box));
  watch(document);
  addEventListener("cellend", ({ target }) => watch(/** @type {Element} */ (target)));
  document.fonts.addEventListener("loadingdone", () => document.querySelectorAll(boxes).forEach(check));
}
