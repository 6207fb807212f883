// The worker: takes the page's requests one at a time, and lends the engine what it cannot do itself.
import { addressOf } from "./files.js";
import { startRuntime } from "./runtime.js";

/** @import { Bytes, EngineManifest, Report, Request } from "./protocol.js" */

/** @param {Report} report */
const tell = report => postMessage(report);

/** @param {unknown} reason */
const fault = reason => tell({ type: "fault", message: reason instanceof Error ? reason.message : String(reason) });

/** @type {import("./runtime.js").Exports} */
let engine;
/** @type {EngineManifest} */
let manifest;
let stopAddress = "";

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
    if (!content) {
      page.show("error", `Cette cellule a besoin de ${name}, qui n'est pas encore dans ce navigateur. Connectez-vous, puis rechargez la page.`);
    }
    return content;
  },
};

/** @param {Request} request */
async function handle(request) {
  switch (request.type) {
    case "start":
      manifest = request.manifest;
      seesBlobs = fetchNow(request.probe) !== null;
      engine = await startRuntime(manifest, page, share => tell({ type: "loading", share }), fault);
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

// Not `onmessage`: .NET would take this worker for one of its own threads, and never start.
addEventListener("message", event => {
  const request = /** @type {MessageEvent<Request>} */ (event).data;
  previous = previous.then(() => handle(request)).then(value => tell({ type: "answer", value }), fault);
});
