// Answers from the cache when the network does not. offline.js decides what the cache holds.
const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const site = service.registration.scope;
const cacheName = `simulation 1 ${new URL(site).pathname}`;

// A network that has not answered by then is taken to be down, for a while.
const patience = 4000, truce = 20_000;
let slowUntil = 0;

service.addEventListener("install", () => service.skipWaiting());
service.addEventListener("activate", event => event.waitUntil(service.clients.claim()));
service.addEventListener("message", event => event.waitUntil(service.clients.claim()));
service.addEventListener("fetch", event => {
  if (event.request.method === "GET" && event.request.url.startsWith(site)) event.respondWith(answer(event));
});

/** @param {FetchEvent} event */
async function answer(event) {
  const { request } = event;
  const cache = await caches.open(cacheName).catch(() => undefined);
  const key = keyOf(request), kept = await cache?.match(key);

  // The engine's files are named after their content, and the editor's after their version.
  const path = key.slice(site.length), isFixed = /^(engine|assets\/editor)\//.test(path) && !path.endsWith(".json");
  if (kept && isFixed) return kept;

  const fresh = fetch(request, isFixed ? undefined : { cache: "no-cache" }).then(response => {
    const isWorthKeeping = response.status === 200 && (kept || /^(engine|assets)\//.test(path));
    if (cache && isWorthKeeping) event.waitUntil(cache.put(key, response.clone()).catch(console.warn));
    return response;
  });
  if (!kept) return request.mode === "navigate" ? fresh.catch(missingPage) : fresh;

  const usable = fresh.then(response => response.status < 500 ? response : kept, () => kept);
  event.waitUntil(usable);
  if (Date.now() < slowUntil) return kept;
  const inTime = await Promise.race([usable, new Promise(resolve => setTimeout(resolve, patience))]);
  if (!inTime) slowUntil = Date.now() + truce;
  return inTime ?? kept;
}

/**
 * Some hosts show 04-rejet.html at the address 04-rejet.
 * @param {Request} request
 */
function keyOf({ url, mode }) {
  const address = url.replace(/[?#].*/, "");
  return address.endsWith("/") ? `${address}index.html` : mode === "navigate" && !/\.\w+$/.test(address) ? `${address}.html` : address;
}

function missingPage() {
  return new Response(
    `<!DOCTYPE html><html lang="fr"><meta name="viewport" content="width=device-width"><title>Hors ligne</title>
    <body style="font: 1.1rem/1.5 system-ui; max-width: 36rem; margin: 4rem auto; padding: 1rem">
    <h1>Pas de réseau</h1><p>Cette page n'est pas encore gardée dans ce navigateur. Une fois connecté, le bouton
    « Garder tout le cours hors ligne » les prend toutes.</p><p><a href="${site.replaceAll("&", "&amp;")}index.html">Retour au sommaire</a></p>`,
    { status: 503, headers: { "Content-Type": "text/html; charset=utf-8" } });
}
