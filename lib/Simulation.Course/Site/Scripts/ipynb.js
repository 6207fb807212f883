// Notebook files: the chapter's own, the one that a student downloads, and one that is loaded back.
import { roleOf } from "./identity.js";

/** @typedef {{ cell_type: string, source: string | string[], metadata?: any }} NotebookCell */
/** @typedef {{ cells: NotebookCell[] }} Notebook */

const maxCells = 1000, maxCellLength = 100_000;
const asideTitle = "Ancienne version, mise de côté :";
const asidePattern = new RegExp(`^${asideTitle}\\s+(\`{3,})csharp\\n([^]*)\\n\\1\\s*$`);

/** @param {NotebookCell} cell */
export const sourceOf = ({ source }) => [source].flat().join("").replace(/\r\n?/g, "\n");

/** @param {NotebookCell} cell Code, or a written answer. */
export const isEditable = cell => cell.cell_type === "code" || roleOf(sourceOf(cell)) === "reponse";

/**
 * @param {NotebookCell} cell
 * @returns {string}
 */
export const languageOf = cell => cell.metadata?.polyglot_notebook?.kernelName ?? "csharp";

/** @param {string} text */
const linesOf = text => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/**
 * A code cell as VS Code writes it, so that the notebook opens there unmodified.
 * @param {string} code
 * @param {string} language
 * @param {object} simulation Its mark.
 */
export const codeCell = (code, language, simulation) => ({
  cell_type: "code",
  execution_count: null,
  metadata: { language_info: { name: "polyglot-notebook" }, polyglot_notebook: { kernelName: language }, simulation },
  outputs: [],
  source: linesOf(code),
});

/** @type {(text: string, simulation: object) => NotebookCell} A written answer, with its mark. */
export const textCell = (text, simulation) =>
  ({ cell_type: "markdown", metadata: { simulation }, source: linesOf(text) });

/**
 * Code that was set aside goes out as text, so that neither an editor nor `grade` runs it.
 * @param {string} code
 */
export function asideCell(code) {
  const fence = (code.match(/`{3,}/g) ?? []).reduce((longest, run) => run >= longest ? `${run}\`` : longest, "```");
  return { cell_type: "markdown", metadata: {}, source: linesOf(`${asideTitle}\n\n${fence}csharp\n${code}\n${fence}`) };
}

/**
 * @param {Notebook} chapter
 * @param {NotebookCell[]} cells
 */
export const toFile = (chapter, cells) => `${JSON.stringify({ ...chapter, cells }, null, 1)}\n`;

/**
 * The cells of a notebook from elsewhere. Nothing else is read: no output, and of the metadata only the marks.
 * @param {string} text
 * @returns {{ isCode: boolean, source: string, aside?: string, mark?: any }[]}
 * @throws {Error} With the reason, in French.
 */
export function cellsOf(text) {
  let cells;
  try {
    cells = JSON.parse(text)?.cells;
  } catch {
    throw new Error(text.trim() ? "ce n'est pas un notebook, ou il est coupé" : "il est vide");
  }
  if (text.slice(0, 40).includes("simulation-travail")) throw new Error("utilisez « Charger tout mon travail… »");
  if (!Array.isArray(cells)) throw new Error("il n'a pas de liste de cellules");
  if (cells.length > maxCells) throw new Error(`il a plus de ${maxCells} cellules`);
  return cells.map(cell => {
    if (typeof cell?.cell_type !== "string" || ![cell.source ?? ""].flat().every(line => typeof line === "string")) {
      throw new Error("une de ses cellules est mal formée");
    }
    const isCode = isEditable(cell), source = sourceOf(cell);
    if (isCode && source.length > maxCellLength) throw new Error("une de ses cellules a plus de 100 000 caractères");
    return { isCode, source, mark: isCode && cell.metadata?.simulation, aside: asidePattern.exec(source)?.[2] };
  });
}
