// The notebook's folder: the course's files, and those that the student adds, which IndexedDB keeps for every chapter.
import { coursePath, fetchBytes, root } from "./files.js";
import { notify } from "./notices.js";
import { byAge, isOfCourse } from "./storage.js";

/** @typedef {{ path: string, content: import("./protocol.js").Bytes, time: number }} DataFile */

const siteFolder = "fichiers/notebooks/", store = "files", version = 1, maxBytes = 50_000_000, patience = 500;
const ownDatabase = `simulation ${coursePath}`;

/** @type {(a: DataFile, b: DataFile) => boolean} */
const isSame = (a, b) => a.content.length === b.content.length && a.content.every((byte, i) => byte === b.content[i]);

/** @type {(path: string, suffix: string) => string} */
const suffixed = (path, suffix) => path.replace(/(\.[^./]*)?$/, `-${suffix}$1`);

export class DataFiles {
  /** @type {(path: string) => void} Hears of each file that is added, replaced or removed, in any tab. */
  onChange = () => {};
  /** @type {Map<string, DataFile>} What the browser would not store. */
  #unsaved = new Map();
  /** @type {Promise<DataFile[]> | undefined} */
  #stored;
  /** @type {Promise<DataFile[][]> | undefined} */
  #fetched;
  #tabs = new BroadcastChannel(ownDatabase);
  #adopted = this.#adopt().catch(console.warn);
  #course;

  /** @param {string[]} course The course's files, as paths in the site. */
  constructor(course) {
    this.#course = course.map(path => path.slice(siteFolder.length));
    this.#tabs.onmessage = ({ data }) => this.#hear(data);
  }

  /** The student's files. A path is relative to the notebook's folder. */
  async own() {
    await this.#adopted;
    return this.#read();
  }

  /** One of the student's hides the course's of the same name. */
  async all() {
    this.#fetched ??= Promise.all(this.#course.map(path => fetchBytes(siteFolder + path).then(
      content => [{ path, content, time: -1 }],
      () => {
        notify("data", `Le fichier ${path} n'a pas pu être chargé. Rechargez la page avec le réseau.`);
        return [];
      })));
    const course = (await this.#fetched).flat(), own = await this.own();
    return [...course.filter(({ path }) => own.every(file => file.path !== path)), ...own];
  }

  /** @param {string[]} paths Those that a cell names. */
  async warningsFor(paths) {
    const hiding = (await this.own()).filter(({ path }) => paths.includes(path) && this.#course.includes(path));
    return hiding.map(({ path }) => `Attention : ${path} est votre fichier, et le cours en a un du même nom. `
      + "Pour lire celui du cours, retirez le vôtre dans le menu « Plus ».");
  }

  /**
   * @param {File} file
   * @param {string[]} used The paths that the chapter's cells name or have written. The file goes to that of its name.
   */
  async add(file, used) {
    if (file.size > maxBytes) return notify("data", `${file.name} n'a pas été ajouté : il pèse plus de 50 Mo.`);
    const content = new Uint8Array(await file.arrayBuffer()), own = await this.own();

    // A browser numbers a file that it downloads twice.
    const name = file.name.normalize("NFC").replace(/[\\/"]/g, "_");
    const names = [name, name.replace(/ ?\(\d+\)(?=\.\w+$)/, "")];
    const named = names.flatMap(one => [`donnees/${one}`, ...used.filter(path => `/${path}`.endsWith(`/${one}`))]);
    const wanted = named.find(path => used.includes(path)) ?? `donnees/${name}`;

    // The course's own files stay as they are, since its text speaks of them.
    const isTaken = (/** @type {string} */ path) =>
      own.every(one => one.path !== path) && this.#course.some(taken => `${taken}/`.startsWith(`${path}/`));
    let path = wanted;
    for (let n = 2; isTaken(path); n++) path = suffixed(wanted, String(n));
    const time = Math.max(Date.now(), ...own.map(one => one.time + 1));
    const earlier = await this.keep({ path, content, time });
    notify("data", `Fichier ajouté. Lisez-le avec SampleFile.Read("${path}").`
      + (path === wanted ? "" : ` Les cellules qui nomment ${wanted} continuent de lire le fichier du cours.`)
      + (earlier ? ` Il remplace le précédent, gardé sous le nom ${earlier}.` : "")
      + (this.#unsaved.has(path) ? " Ce navigateur ne le gardera pas : ajoutez-le à chaque visite." : ""));
  }

  /**
   * Of two different files for one path, the later takes it, and the other gets a new name, which is returned.
   * @param {DataFile} file
   */
  async keep(file) {
    const own = await this.#read(), other = own.find(({ path }) => path === file.path);
    const [earlier, later] = other && other.time > file.time ? [file, other] : [other, file];
    let path;
    if (earlier && !isSame(earlier, later)) {
      const isTaken = (/** @type {string} */ name) => own.some(one => one.path === name && !isSame(one, earlier));
      path = suffixed(file.path, "ancien");
      for (let n = 2; isTaken(path); n++) path = suffixed(file.path, `ancien-${n}`);
      await this.#put({ ...earlier, path });
    }
    if (later === file) await this.#put(file);
    return path;
  }

  /** @param {string} path */
  async remove(path) {
    const file = (await this.own()).find(one => one.path === path);
    this.#unsaved.delete(path);
    await transact(ownDatabase, "readwrite", files => files.delete(path)).catch(console.warn);
    this.#tell(path);
    if (file) notify("data", `Le fichier ${path} est retiré.`, ["Annuler", () => this.keep(file)]);
  }

  async #read() {
    const stored = await (this.#stored ??= transact(ownDatabase, "readonly", files => files.getAll()).catch(() => []));
    return [...stored.filter(({ path }) => !this.#unsaved.has(path)), ...this.#unsaved.values()];
  }

  /** @param {DataFile} file */
  async #put(file) {
    await transact(ownDatabase, "readwrite", files => files.put(file))
      .then(() => this.#unsaved.delete(file.path), () => this.#unsaved.set(file.path, file));
    this.#tell(file.path);
  }

  /** @param {string} path */
  #tell(path) {
    this.#tabs.postMessage(path);
    this.#hear(path);
  }

  /** @param {string} path */
  #hear(path) {
    this.#stored = undefined;
    this.onChange(path);
  }

  /** Takes over the databases that were made for one edition at one address. Firefox lists them since version 126. */
  async #adopt() {
    const names = (await indexedDB.databases?.())?.map(({ name }) => name ?? "")
      ?? ["corrige", "cours"].map(edition => `simulation ${root.pathname} ${edition}`);
    for (const name of names.filter(isOfCourse).sort(byAge)) {
      const found = await transact(name, "readonly", files => files.getAll());
      for (const file of found) await this.keep({ ...file, time: 0 });
      if (this.#unsaved.size === 0) indexedDB.deleteDatabase(name);
    }
  }
}

/**
 * A page that was left while it made a database is frozen for the Back button, and holds up every other for good.
 * The browser drops such a page when a message comes for it.
 */
function dropFrozenPages() {
  const tabs = new BroadcastChannel(ownDatabase);
  tabs.postMessage("");
  tabs.close();
}

/**
 * @template Result
 * @param {string} name
 * @param {IDBTransactionMode} mode
 * @param {(files: IDBObjectStore) => IDBRequest<Result>} act
 * @returns {Promise<Result>}
 */
async function transact(name, mode, act) {
  const waiting = setTimeout(dropFrozenPages, patience);

  /** @type {IDBDatabase} */
  const database = await new Promise((resolve, reject) => {
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => opening.result.createObjectStore(store, { keyPath: "path" });
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  }).finally(() => clearTimeout(waiting));
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(store, mode), request = act(transaction.objectStore(store));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
    database.close();
  });
}
