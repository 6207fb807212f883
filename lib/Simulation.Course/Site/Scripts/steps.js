// Cuts a chapter's page into the steps of a presentation. They are read anew at each move, since cells change the page.
"use strict";
{
  const containers = "section, details, .cell, .outputs";
  const leftOut = [
    "script", "style", "footer", "hr", ".toolbar", ".notice", ".veil", "[data-role=setup]",
    "details:not([open]) > :not(summary)", ".veiled:not(.cell)", ".cell.veiled > :not(:first-child)",
    // With no engine, a check is only code that nobody is meant to read.
    "[data-role=check] > .csharp",
  ].join();

  /** @type {(parent: Element) => Element[]} */
  const blocksOf = parent => [...parent.children]
    .filter(child => !child.matches(leftOut))
    .flatMap(child => child.matches(containers) ? blocksOf(child) : [child]);

  /** @type {(previous: Element, block: Element) => boolean} Whether a block makes no sense without the one before. */
  function continues(previous, block) {
    if (block.matches("h1, h2")) return false;
    if (previous.matches("h1, h2, h3, h4")) return true;
    if (block.matches("h3, h4")) return false;
    if (block.matches("[data-role=check] > .source")) return true;
    if (block.matches("summary")) return previous.matches("p, blockquote, summary");
    if (previous.matches("p, ul, ol")) return block.matches(".math.display, ul, ol");
    return previous.matches(".math.display") && /^\p{Ll}/u.test(block.firstChild?.nodeValue ?? "");
  }

  window.simulationSteps = (main, skipped) => {
    /** @type {Element[][]} */
    const steps = [];
    let section = "";
    for (const block of blocksOf(main)) {
      if (block.matches("h2")) section = block.textContent?.match(/^\d+/)?.[0] ?? "";
      if (skipped.includes(block.closest(".exercise")?.id.replace("exercice-", "") ?? section)) continue;
      const step = steps.at(-1);
      if (step && continues(step[step.length - 1], block)) step.push(block);
      else steps.push([block]);
    }
    return steps;
  };
}
