// donnees/: the course's files, and those that the student adds, which IndexedDB keeps for every chapter of the site.
import { fetchBytes } from "./files.js";
import { notify } from "./notices.js";
import { scope } from "./storage.js";

/** @import { Bytes } from "./protocol.js" */

const siteFolder = "fichiers/notebooks/", store = "files", version = 1, maxBytes = 50_000_000;

export class DataFiles {
  /** @type {Map<string, Bytes>} */
  #own = new Map();
  #course;

  /** @param {string[]} course The course's files, as paths in the site. */
  constructor(course) {
    this.#course = course.map(path => path.slice(siteFolder.length));
  }

  /** The student's files, by their paths in the notebook's folder. */
  async own() {
    /** @type {{ path: string, content: Bytes }[]} */
    const stored = await transact("readonly", files => files.getAll()).catch(() => []);
    return new Map([...stored.map(({ path, content }) => /** @type {const} */ ([path, content])), ...this.#own]);
  }

  async all() {
    /** @type {Map<string, Bytes>} */
    const files = new Map();
    await Promise.all(this.#course.map(path => fetchBytes(siteFolder + path).then(
      content => files.set(path, content),
      () => notify("data", `Le fichier ${path} n'a pas pu être chargé. Rechargez la page avec le réseau.`))));
    return new Map([...files, ...await this.own()]);
  }

  /**
   * Never takes the place of another file: a name that is in use gets a number.
   * @param {File} file
   * @returns {Promise<[string, Bytes] | undefined>}
   */
  async add(file) {
    if (file.size > maxBytes) return void notify("data", `${file.name} n'a pas été ajouté : il pèse plus de 50 Mo.`);
    const content = new Uint8Array(await file.arrayBuffer()), own = await this.own();
    const name = file.name.normalize("NFC").replace(/[\\/"]/g, "_");

    /** @param {string} path */
    const isFree = path => {
      const other = own.get(path);
      return other ? other.length === content.length && other.every((byte, i) => byte === content[i])
        : !this.#course.some(taken => taken === path || taken.startsWith(`${path}/`));
    };

    let path = `donnees/${name}`;
    for (let n = 2; !isFree(path); n++) path = `donnees/${name.replace(/(\.[^.]*)?$/, `-${n}$1`)}`;
    const isKept = await transact("readwrite", files => files.put({ path, content })).then(() => true, () => false);
    if (!isKept) this.#own.set(path, content);
    notify("data", `Fichier ajouté. Lisez-le avec SampleFile.Read("${path}").`
      + (isKept ? "" : " Ce navigateur ne peut pas le garder : il faudra l'ajouter de nouveau à votre prochaine visite."));
    return [path, content];
  }

  /** @param {string} path */
  async remove(path) {
    this.#own.delete(path);
    await transact("readwrite", files => files.delete(path)).catch(console.warn);
  }
}

/**
 * @template Result
 * @param {IDBTransactionMode} mode
 * @param {(files: IDBObjectStore) => IDBRequest<Result>} act
 * @returns {Promise<Result>}
 */
async function transact(mode, act) {
  /** @type {IDBDatabase} */
  const database = await new Promise((resolve, reject) => {
    const opening = indexedDB.open(scope, version);
    opening.onupgradeneeded = () => opening.result.createObjectStore(store, { keyPath: "path" });
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(store, mode), request = act(transaction.objectStore(store));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
    database.close();
  });
}
