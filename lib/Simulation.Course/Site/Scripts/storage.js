// Small records in localStorage, one key each, so that two tabs never write over each other's work.
import { coursePath, root, withoutRevision } from "./files.js";
import { notify } from "./notices.js";

const version = 1;

/** A key says where its record was first written. No path holds a space. */
export const scope = `simulation ${root.pathname} ${document.documentElement.dataset.edition}`;

/** @param {string} name A key or a database: whether it is this course's, in any edition and at any revision. */
export const isOfCourse = name => withoutRevision(name).startsWith(`simulation ${coursePath} `);

const numerically = new Intl.Collator("en", { numeric: true }).compare;

/**
 * Later revisions come last, and the students' edition after the corrected one. Within those, "~" begins the time of
 * writing, in base 36: it sorts letter by letter.
 * @type {(a: string, b: string) => number}
 */
export function byAge(a, b) {
  const [first, second] = [a, b].map(name => name.split(" ~")[0]);
  return numerically(first, second) || (a < b ? -1 : 1);
}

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

/** Tells of each "change" that the page must follow, and of each record "stored". */
export const news = new EventTarget();

export const announceChange = () => news.dispatchEvent(new Event("change"));

addEventListener("storage", ({ key }) => (key === null || isOfCourse(key)) && announceChange());
addEventListener("pageshow", ({ persisted }) => persisted && announceChange());
addEventListener("beforeunload", event => [...unsaved.values()].some(Boolean) && event.preventDefault());

/** From now on, edits and verdicts show on the page and leave the stored work as it is. */
export function suspendStoring() {
  draft ??= new Map();
}

/** Whether anything was changed since `suspendStoring`. */
export const hasDraft = () => [...draft ?? []].some(([key, text]) => text !== (new Map(stored()).get(key) ?? null));

/** @param {boolean} keep Whether what changed meanwhile is stored. If not, the page goes back to the stored work. */
export function resumeStoring(keep) {
  const changes = keep ? draft : undefined;
  draft = undefined;
  for (const [key, text] of changes ?? []) put(key, text);
  announceChange();
}

function warnOfLoss() {
  notify("storage", "Ce navigateur ne peut pas enregistrer votre travail : son stockage est indisponible ou plein. "
    + "Avant de quitter un chapitre, gardez-en une copie avec le bouton « Télécharger ».");
}

export function checkStorage() {
  try {
    localStorage.setItem("simulation-probe", "1");
    localStorage.removeItem("simulation-probe");
  } catch {
    warnOfLoss();
  }
}

/**
 * Every record of the course, in the order of `byAge`. One that is damaged, or of another version, is null.
 * @returns {Map<string, any>}
 */
export function readAll() {
  return new Map([...new Map([...stored(), ...unsaved, ...draft ?? []])]
    .filter(([key, text]) => text !== null && isOfCourse(key))
    .sort(([a], [b]) => byAge(a, b))
    .map(([key, text]) => [key, parse(text ?? "")]));
}

/**
 * @param {string} key
 * @param {object | null} value Null removes the record.
 */
export function write(key, value) {
  const text = value && JSON.stringify({ version, ...value });
  if (draft) draft.set(key, text);
  else put(key, text);
}

/**
 * @param {string} key
 * @param {string | null} text
 */
function put(key, text) {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unsaved.delete(key);
    news.dispatchEvent(new Event("stored"));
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

/** @param {string} text */
function parse(text) {
  try {
    const value = JSON.parse(text);
    return value.version === version ? value : null;
  } catch {
    return null;
  }
}
