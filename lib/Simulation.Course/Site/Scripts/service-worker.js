// Answers from the cache when the network does not. offline.js decides what the cache holds.
const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const site = service.registration.scope;

/** @param {string} address As in files.js, which a classic worker cannot import. */
const withoutRevision = address => address.replace(/(\/mod_\w+\/content\/)\d+\//, "$1-/");
const cacheName = `simulation 1 ${withoutRevision(new URL(site).pathname)}`;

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
  const isVisit = request.mode === "navigate", key = keyOf(request.url, isVisit);

  // The engine's files are named after their content, and the editor's after their version.
  const path = key.slice(withoutRevision(site).length);
  const isFixed = /^(engine|assets\/editor)\//.test(path) && !path.endsWith(".json");
  const found = await cache?.match(key), kept = found && await isSound(found, key) ? copyOf(found) : undefined;
  if (kept && isFixed && request.cache !== "reload") return kept;

  const plain = () => fetch(request, isFixed ? undefined : { cache: "no-cache" });
  const fresh = (isFixed && path.endsWith(".js") ? unzipped(request.url).catch(plain) : plain()).then(response => {
    if (!response.ok) return response;
    const isOurs = /^(engine\/|assets\/|fichiers\/|site\.json$)/.test(path) && !isVisit;
    if (!isFileAsked(response, key)) return isOurs && isPage(response) ? new Response(null, { status: 502 }) : response;
    const copy = copyOf(response);
    const isWorthKeeping = response.status === 200 && (kept || /^(engine|assets)\//.test(path));
    if (cache && isWorthKeeping) event.waitUntil(cache.put(key, copy.clone()).catch(console.warn));
    return copy;
  });
  if (!kept) return isVisit ? fresh.catch(missingPage) : fresh;

  // Only a visit may lead to a login.
  const isUsable = (/** @type {Response} */ got) => isVisit ? got.status < 500 : got.ok && isFileAsked(got, key);
  const usable = fresh.then(got => isUsable(got) ? got : kept, () => kept);
  event.waitUntil(usable);
  if (Date.now() < slowUntil) return kept;
  const inTime = await Promise.race([usable, new Promise(resolve => setTimeout(resolve, patience))]);
  if (!inTime) slowUntil = Date.now() + truce;
  return inTime ?? kept;
}

/** @param {string} url A module, which has a gzipped twin. Rejects for anything else, such as a login page. */
async function unzipped(url) {
  const { body } = await fetch(`${url}.gz`);
  const script = await new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  if (script.byteLength === 0) throw new Error(`${url}.gz`);
  return new Response(script, { headers: { "Content-Type": "text/javascript" } });
}

/**
 * Some hosts show 04-rejet.html at the address 04-rejet.
 * @param {string} url
 * @param {boolean} isOfPage
 */
function keyOf(url, isOfPage) {
  const address = withoutRevision(url.replace(/[?#].*/, ""));
  if (address.endsWith("/")) return `${address}index.html`;
  return isOfPage && !/\.\w+$/.test(address) ? `${address}.html` : address;
}

/** @param {Response} response */
const isPage = response => response.headers.get("Content-Type")?.startsWith("text/html");

/** @type {(response: Response, key: string) => boolean} A login page may come instead, redirected or not. */
const isFileAsked = (response, key) =>
  (!response.redirected || keyOf(response.url, true) === key) && (!isPage(response) || /\.html?$/.test(key));

/** @param {Response} response A copy has no address: it is neither redirected, nor of an earlier revision. */
const copyOf = response => new Response(response.body, response);

/**
 * A file of the engine must have the hash in its name, unless it is gzipped: its reader then checks it.
 * @param {Response} response
 * @param {string} key
 */
async function isSound(response, key) {
  const [, hash] = /\/engine\/[^/]+\.([0-9a-f]{12})\.\w+$/.exec(key) ?? [];
  if (!hash || !isFileAsked(response, key)) return isFileAsked(response, key);
  const bytes = new Uint8Array(await response.clone().arrayBuffer().catch(() => new ArrayBuffer(0)));
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return true;
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, hash.length / 2);
  return Array.from(digest, byte => byte.toString(16).padStart(2, "0")).join("") === hash;
}

function missingPage() {
  return new Response(
    `<!DOCTYPE html><html lang="fr"><meta name="viewport" content="width=device-width"><title>Hors ligne</title>
    <body style="font: 1.1rem/1.5 system-ui; max-width: 36rem; margin: 4rem auto; padding: 1rem">
    <h1>Pas de réseau</h1><p>Cette page n'est pas encore gardée dans ce navigateur. Une fois connecté, le bouton
    « Garder tout le cours hors ligne » les prend toutes.</p><p><a href="${site.replaceAll("&", "&amp;")}index.html">Retour au sommaire</a></p>`,
    { status: 503, headers: { "Content-Type": "text/html; charset=utf-8" } });
}
