// Small records in localStorage, one key each, so that two tabs never write over each other's work.
import { root } from "./files.js";
import { notify } from "./notices.js";

const version = 1;

/** Sets this site apart from any other on its host. No path holds a space. */
export const scope = `simulation ${root.pathname} ${document.documentElement.dataset.edition}`;

/**
 * What the browser would not store; null stands for a removal. It lasts as long as the page.
 * @type {Map<string, string | null>}
 */
const unsaved = new Map();

/**
 * While storing is suspended, what would have been written.
 * @type {Map<string, string | null> | undefined}
 */
let draft;
const drafts = new EventTarget();

/** From now on, edits and verdicts show on the page and leave the stored work as it is. */
export function suspendStoring() {
  draft ??= new Map();
}

/** Whether anything was changed since `suspendStoring`. */
export const hasDraft = () => [...draft ?? []].some(([key, text]) => text !== (new Map(stored()).get(key) ?? null));

/** @param {boolean} keep Whether what was changed meanwhile is stored. If not, the page goes back to the stored work. */
export function resumeStoring(keep) {
  const changes = keep ? draft : undefined;
  draft = undefined;
  for (const [key, text] of changes ?? []) put(key, text);
  drafts.dispatchEvent(new Event("end"));
}

export function warnOfLoss() {
  notify("storage", "Ce navigateur ne peut pas enregistrer votre travail : son stockage est indisponible ou plein. "
    + "Avant de quitter un chapitre, gardez-en une copie avec le bouton « Télécharger ».");
}

export function checkStorage() {
  try {
    localStorage.setItem(`${scope} probe`, "1");
    localStorage.removeItem(`${scope} probe`);
  } catch {
    warnOfLoss();
  }
}

/** The records of one kind, for one chapter. */
export class Shelf {
  #prefix;

  /**
   * @param {"cells" | "verdicts"} kind
   * @param {string} chapter
   */
  constructor(kind, chapter) {
    this.#prefix = `${scope} ${kind} ${encodeURIComponent(chapter)} `;
  }

  get hasUnsaved() {
    return [...unsaved].some(([key, text]) => key.startsWith(this.#prefix) && text !== null);
  }

  /**
   * @template Value
   * @param {(value: any) => value is Value} isValid
   * @returns {Map<string, Value>}
   */
  read(isValid) {
    const records = new Map();
    for (const [key, text] of new Map([...stored(), ...unsaved, ...draft ?? []])) {
      if (!key.startsWith(this.#prefix) || text === null) continue;
      const value = parse(text);
      if (isValid(value)) {
        records.set(key.slice(this.#prefix.length), value);
      } else {
        notify("format", "Une partie de votre travail a été enregistrée par une autre version du site, et celle-ci ne sait pas la lire. "
          + "Elle est conservée telle quelle : rechargez la page avec le réseau.");
      }
    }
    return records;
  }

  /**
   * @param {string} id
   * @param {object | null} value Null removes the record.
   */
  write(id, value) {
    const key = this.#prefix + id;
    const text = value && JSON.stringify({ version, ...value });
    if (draft) draft.set(key, text);
    else put(key, text);
  }

  /**
   * Hears of another tab's changes, and of those made while this page was put aside by the Back button.
   * @param {() => void} onChange
   */
  watch(onChange) {
    addEventListener("storage", ({ key }) => key?.startsWith(this.#prefix) && onChange());
    addEventListener("pageshow", ({ persisted }) => persisted && onChange());
    drafts.addEventListener("end", onChange);
  }
}

/**
 * @param {string} key
 * @param {string | null} text
 */
function put(key, text) {
  try {
    const old = localStorage.getItem(key);
    if (old !== null && !parse(old)) localStorage.setItem(`${scope} unread ${Date.now()} ${key}`, old);
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unsaved.delete(key);
  } catch {
    if (text !== null && !unsaved.has(key)) warnOfLoss();
    unsaved.set(key, text);
  }
}

/** @returns {[string, string][]} */
function stored() {
  try {
    return Object.entries(localStorage);
  } catch {
    return [];
  }
}

/**
 * @param {string} text
 * @returns {unknown} Null for a record that is damaged, or of another version.
 */
function parse(text) {
  try {
    const value = JSON.parse(text);
    return value.version === version ? value : null;
  } catch {
    return null;
  }
}
