// Gets a started engine. start.js asks for it ahead of the rest of the page, which is set while the engine arrives.
import { calm } from "./calm.js";
import { Channel } from "./channel.js";
import { fetchJson } from "./files.js";
import { offlineFiles } from "./first-files.js";
import { keep, mayFetch, recallEngine, rememberEngine, serviceWorker } from "./offline.js";
import { leftWorker, newWorker } from "./workers.js";

/** @import { EngineManifest } from "./protocol.js" */

/** @type {(share: number) => void} */
let onShare = () => {};

/** @type {Promise<Channel> | undefined} */
let early;
let isAsked = false;

export function launchEarly() {
  if (isAsked) return;
  (early = start()).catch(() => early = undefined);
}

/** @param {(share: number) => void} onLoading Told of the part of the engine that has arrived. */
export function launch(onLoading) {
  const started = early ?? start();
  [early, onShare, isAsked] = [undefined, onLoading, true];
  return started;
}

async function start() {
  await mayFetch;
  try {
    return await open(/** @type {EngineManifest} */ (await fetchJson("engine/engine.json")));
  } catch (error) {
    // No network, or it failed half way through a new version.
    const earlier = await recallEngine();
    if (!earlier) throw error;
    return open(earlier);
  }
}

/** @param {EngineManifest} manifest */
async function open(manifest) {
  /** @param {import("./workers.js").Link} link */
  const startOn = link => new Channel(link, share => onShare(share)).start(manifest);
  const left = leftWorker();
  const channel = await (left ? startOn(left).catch(() => startOn(newWorker())) : startOn(newWorker()));
  calm.then(async () => {
    if (!await serviceWorker) return;
    await keep(offlineFiles(manifest).map(name => `engine/${manifest[name].path}`));
    await rememberEngine(manifest);
  }).catch(console.warn);
  return channel;
}
