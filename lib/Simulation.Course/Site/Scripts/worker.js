// The worker: takes the page's requests one at a time, and lends the engine what it cannot do itself.
import { addressOf } from "./files.js";
import { startRuntime } from "./runtime.js";

/** @import { Bytes, EngineManifest, Report, Request } from "./protocol.js" */

/** @typedef {{ postMessage(report: Report): void } & EventTarget} Port */

/** @type {Port} That of the page whose request is being handled. */
let asker;
/** @type {Port | undefined} A shared worker serves one page after another. */
let owner;
let nextTurn = 0, hasMissedFile = false;

/** @param {Report} report */
const tell = report => asker.postMessage(report);

/** @param {unknown} reason */
const fault = reason =>
  tell({ type: "fault", message: reason instanceof Error ? reason.message : String(reason), hasMissedFile });

/** @type {import("./runtime.js").Exports} */
let engine;
/** @type {() => number} */
let weight;
/** @type {EngineManifest} */
let manifest;
let stopAddress = "";

// WebAssembly never gives memory back.
const maxWeight = 500e6;

// A browser that refused every request for a blob would seem to have Stop always pressed.
let seesBlobs = false;

/**
 * Blocks until the answer is in: the C# that waits for it cannot yield.
 * @param {string} address
 */
function fetchNow(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.responseType = "arraybuffer";
  try {
    request.send();
    return request.status === 200 ? new Uint8Array(request.response) : null;
  } catch {
    return null;
  }
}

// Page.cs, in lib/Simulation.Browser.
const page = {
  /** @type {(kind: "text" | "html" | "error" | "progress" | "verdict", content: string) => void} */
  show: (kind, content) => tell({ type: "output", output: { kind, content } }),

  /** @type {(path: string, content: Bytes) => void} */
  offer: (path, content) => tell({ type: "output", output: { kind: "file", path, content } }),

  isStopped: () => seesBlobs && fetchNow(stopAddress) === null,

  /** @param {string} name */
  fetch(name) {
    if (!Object.hasOwn(manifest, name)) return null;
    const content = fetchNow(addressOf(`engine/${manifest[name].path}`));
    hasMissedFile ||= !content;
    return content;
  },
};

/** @param {EngineManifest} wanted .NET does not ask twice for a file that it has missed. */
function takeOver(wanted) {
  const isFit = JSON.stringify(wanted) === JSON.stringify(manifest) && !hasMissedFile && weight() < maxWeight;
  if (!isFit || !engine.TryRewind()) throw new Error("This engine cannot serve again.");
  return "warm";
}

/** @param {Request} request */
async function handle(request) {
  switch (request.type) {
    case "start":
      seesBlobs = fetchNow(request.probe) !== null;
      if (manifest) return takeOver(request.manifest);
      manifest = request.manifest;
      ({ engine, weight } = await startRuntime(manifest, page, share => tell({ type: "loading", share }), fault));
      return "";
    case "file":
      engine.AddFile(request.path, request.content);
      return "";
    case "remove":
      engine.RemoveFile(request.path);
      return "";
    case "run":
      stopAddress = request.stop;
      return engine.RunAsync(request.code, request.withRemarks);
    case "complete":
      try {
        return engine.Complete(request.pending, request.code, request.position);
      } catch (error) {
        // A list of names is not worth the student's variables.
        console.warn(error);
        return "[]";
      }
  }
}

let previous = Promise.resolve();

/** @param {Port} port */
function listen(port) {
  // Not `onmessage`: .NET would take this worker for one of its own threads, and never start.
  port.addEventListener("message", event => {
    const request = /** @type {MessageEvent<Request | "end">} */ (event).data;
    if (request === "end") return port === owner && close();

    // A tab and its duplicate may both come for the same turn.
    if (request.type === "start" && request.turn >= nextTurn) [owner, nextTurn] = [port, request.turn + 1];
    if (port !== owner) return port.postMessage({ type: "fault", message: "Another page has this engine." });
    previous = previous.then(async () => {
      asker = port;
      tell({ type: "answer", value: await handle(request) });
    }).catch(fault);
  });
}

listen(self);
addEventListener("connect", event => {
  const [port] = /** @type {MessageEvent} */ (event).ports;
  listen(port);
  port.start();
});
