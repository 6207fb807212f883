// Where an engine lives: in a worker that outlasts its page, if the browser has those, or else in the page's own.
import { element } from "./dom.js";
import { coursePath } from "./files.js";

/**
 * @typedef {object} Link
 * @property {EventTarget} worker
 * @property {Pick<MessagePort, "postMessage"> & EventTarget} port
 * @property {number} turn How many pages have had this worker before.
 * @property {() => void} end
 * @property {() => void} [leave] Offers it to this tab's next page.
 */

const script = new URL("worker.js", import.meta.url), key = `simulation ${coursePath} engine`;

/** @returns {Link} */
export function newWorker() {
  const lasting = attempt(() => canLast() ? connect(`${Math.random()}`, 0) : undefined);
  if (lasting) return lasting;
  const worker = new Worker(script, { type: "module" });
  return { worker, port: worker, turn: 0, end: () => worker.terminate() };
}

/** The one that this tab's last chapter left. If the browser has ended it since, it starts anew under that name. */
export const leftWorker = () => attempt(() => {
  const left = JSON.parse(sessionStorage.getItem(key) ?? "null");
  sessionStorage.removeItem(key);
  return left && canLast() ? connect(left.name, left.turn) : undefined;
});

function canLast() {
  // Only a browser that knows the option reads it, and the address is refused. Android ends such workers unannounced.
  let isRead = false;
  const options = { name: "", get extendedLifetime() { return isRead = true; } };
  attempt(() => new SharedWorker("http://[", options));
  return isRead && !navigator.userAgent.includes("Android");
}

/** @type {(name: string, turn: number) => Link} */
function connect(name, turn) {
  // No page can end a shared worker that is stuck, but the browser does once its last document is gone: this frame.
  const frame = document.head.appendChild(element("iframe", { hidden: "" }));
  const options = { name, type: /** @type {const} */ ("module"), extendedLifetime: true };
  const worker = new (/** @type {Window & typeof globalThis} */ (frame.contentWindow)).SharedWorker(script, options);
  worker.port.start();
  return {
    worker, port: worker.port, turn,
    end() {
      worker.port.postMessage("end");
      frame.remove();
    },
    leave() {
      attempt(() => sessionStorage.setItem(key, JSON.stringify({ name, turn: turn + 1 })));
      frame.remove();
    },
  };
}

/** @type {<T>(act: () => T) => T | undefined} Where storage is refused, so are shared workers. */
function attempt(act) {
  try {
    return act();
  } catch {
    return undefined;
  }
}
