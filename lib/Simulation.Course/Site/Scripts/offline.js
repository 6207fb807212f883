// Fills the cache from which service-worker.js answers when there is no network.
import { addressOf, coursePath, withoutRevision } from "./files.js";

/** @import { EngineManifest } from "./protocol.js" */

// service-worker.js derives the same name, and the same keys.
const cacheName = `simulation 1 ${coursePath}`;
const keyOf = (/** @type {string} */ path) => withoutRevision(addressOf(path));
const lastEngine = keyOf("engine/started.json");
const fetchedAtOnce = 6;

/** Whether this site's service worker sees the page's requests. Browsers allow one only over https, or from this machine. */
export const serviceWorker = takeControl().catch(() => false);

/** Large files wait for this: fetched before the service worker is in place, they would have to be fetched again for the cache. */
export const mayFetch = Promise.race([serviceWorker, new Promise(resolve => setTimeout(resolve, 5000))]);

async function takeControl() {
  const workers = navigator.serviceWorker, script = addressOf("service-worker.js");
  if (workers.controller?.scriptURL === script) return true;
  const controlled = new Promise(resolve => workers.addEventListener("controllerchange", () => resolve(true)));

  // After a forced reload, the worker is there but has let go of the page.
  (await workers.register(script)).active?.postMessage("claim");
  return controlled;
}

/**
 * Fetches the files that the cache lacks.
 * @param {string[]} paths
 * @param {{ refresh?: boolean, onShare?: (share: number) => void }} options With `refresh`, all of them.
 */
export async function keep(paths, { refresh = false, onShare } = {}) {
  const cache = await caches.open(cacheName);
  const waiting = [...new Set(paths)], total = waiting.length;
  let done = 0;
  await Promise.all(Array.from({ length: fetchedAtOnce }, async () => {
    for (let path; (path = waiting.pop()); onShare?.(++done / total)) {
      if (!refresh && await cache.match(keyOf(path))) continue;
      const response = await fetch(addressOf(path));

      // A host may refuse a kind of file, which then fails with the network too.
      if (response.status === 404 && !path.startsWith("engine/")) continue;

      // The service worker has undone any harmless redirection.
      if (!response.ok || response.redirected) throw new Error(`${path} : erreur ${response.status}`);
      await cache.put(keyOf(path), response);
    }
  }));
}

/**
 * Notes an engine whose first files are all in the cache, and drops the files of earlier ones.
 * @param {EngineManifest} manifest
 */
export async function rememberEngine(manifest) {
  const cache = await caches.open(cacheName);
  await cache.put(lastEngine, new Response(JSON.stringify(manifest)));
  const current = new Set(Object.values(manifest).map(({ path }) => keyOf(`engine/${path}`)));
  for (const { url } of await cache.keys()) {
    if (url.startsWith(keyOf("engine/")) && !url.endsWith(".json") && !current.has(url)) await cache.delete(url);
  }
}

/** @returns {Promise<EngineManifest | undefined>} */
export async function recallEngine() {
  try {
    return await (await caches.match(lastEngine, { cacheName }))?.json();
  } catch {
    return undefined;
  }
}
