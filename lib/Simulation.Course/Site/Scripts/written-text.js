// Shows a student's text as text, with the formulas between dollars: in a preview, and on the teacher's page.
{
  const formula = /(\$\$[^$]+\$\$|(?<!\\)\$[^$\n]+\$)/;
  const maxFormulas = 500;

  /** @type {NonNullable<Window["simulationWritten"]>} */
  const show = (target, text) => target.replaceChildren(...text.split(formula).map((piece, i) => {
    if (i % 2 === 0 || i > 2 * maxFormulas || !window.katex) return piece;
    const displayMode = piece.startsWith("$$"), set = document.createElement("span");
    try {
      // No macro outlives its formula, and none can make a link or cover the page.
      window.katex.render(piece.replace(/^\$+|\$+$/g, ""), set,
        { displayMode, throwOnError: false, strict: false, trust: false, maxSize: 10, maxExpand: 200 });
    } catch {
      return piece;
    }
    return set;
  }));

  window.simulationWritten = show;
  for (const answer of document.querySelectorAll(".written")) show(answer, answer.textContent ?? "");
}
