// Notebook files: the chapter's own, the one that a student downloads, and one that is loaded back.

/** @typedef {{ cell_type: string, source: string | string[], metadata?: any }} NotebookCell */
/** @typedef {{ cells: NotebookCell[] }} Notebook */

const maxCells = 1000, maxCellLength = 100_000;

/** @param {NotebookCell} cell */
export const sourceOf = ({ source }) => [source].flat().join("").replace(/\r\n?/g, "\n");

/**
 * @param {NotebookCell} cell
 * @returns {string}
 */
export const languageOf = cell => cell.metadata?.polyglot_notebook?.kernelName ?? "csharp";

/**
 * A code cell as VS Code writes it, so that the notebook opens there unmodified.
 * @param {string} code
 * @param {string} language
 */
export const codeCell = (code, language = "csharp") => ({
  cell_type: "code",
  execution_count: null,
  metadata: { language_info: { name: "polyglot-notebook" }, polyglot_notebook: { kernelName: language } },
  outputs: [],
  source: code.match(/[^\n]*\n|[^\n]+/g) ?? [],
});

/**
 * @param {Notebook} chapter
 * @param {NotebookCell[]} cells
 */
export const toFile = (chapter, cells) => `${JSON.stringify({ ...chapter, cells }, null, 1)}\n`;

/**
 * The cells of a notebook from elsewhere. Nothing else is read: no output, no metadata.
 * @param {string} text
 * @returns {{ isCode: boolean, source: string }[]}
 * @throws {Error} With the reason, in French.
 */
export function cellsOf(text) {
  let cells;
  try {
    cells = JSON.parse(text)?.cells;
  } catch {
    throw new Error(text.trim() ? "ce n'est pas un notebook, ou il est coupé" : "il est vide");
  }
  if (!Array.isArray(cells)) throw new Error("il n'a pas de liste de cellules");
  if (cells.length > maxCells) throw new Error(`il a plus de ${maxCells} cellules`);
  return cells.map(cell => {
    if (typeof cell?.cell_type !== "string" || ![cell.source ?? ""].flat().every(line => typeof line === "string")) {
      throw new Error("une de ses cellules est mal formée");
    }
    const isCode = cell.cell_type === "code", source = sourceOf(cell);
    if (isCode && source.length > maxCellLength) throw new Error("une de ses cellules a plus de 100 000 caractères");
    return { isCode, source };
  });
}
