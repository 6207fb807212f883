// Reads the site's own files, wherever on its host the site lies.

export const root = new URL("../../", import.meta.url);

/** @param {string} path Moodle puts a revision in it, which grows whenever the teacher saves the settings. */
export const withoutRevision = path => path.replace(/(\/mod_\w+\/content\/)\d+\//, "$1-/");

/** Sets this course apart from any other on its host. */
export const coursePath = withoutRevision(root.pathname);

/** @param {string} path A file of the site, as its lists spell it. */
export const addressOf = path => new URL(path.split("/").map(encodeURIComponent).join("/"), root).href;

/**
 * A file's content. A .gz file comes unzipped, whether or not the host has already done that.
 * @param {string} path
 * @param {(bytes: number) => void} [onBytes] Told of each piece as it arrives.
 */
export function fetchBytes(path, onBytes) {
  // The second try goes past every cache, and so repairs a copy that is damaged.
  return fetchOnce(path, "default", onBytes).catch(() => fetchOnce(path, "reload"));
}

/**
 * @param {string} path
 * @param {RequestCache} cache
 * @param {(bytes: number) => void} [onBytes]
 */
async function fetchOnce(path, cache, onBytes) {
  const response = await fetch(addressOf(path), { cache });
  if (!response.ok || !response.body) throw new Error(`${path} : erreur ${response.status}`);
  const bytes = await collect(response.body, onBytes);
  const isZipped = path.endsWith(".gz") && bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!isZipped) return bytes;

  // Damaged bytes fail the reader too, which reports it.
  const { writable, readable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  Promise.all([writer.write(bytes), writer.close()]).catch(() => undefined);
  return collect(readable);
}

/**
 * @param {string} path
 * @returns {Promise<unknown>}
 */
export const fetchJson = async path => JSON.parse(new TextDecoder().decode(await fetchBytes(path)));

/**
 * With no pipe: Chromium can crash the tab when the student leaves a page whose worker is piping a stream.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 * @param {(bytes: number) => void} [onBytes]
 */
async function collect(stream, onBytes) {
  const reader = stream.getReader();
  const pieces = [];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
    onBytes?.(piece.value.length);
  }

  // A Blob would join them too, by way of the browser's main process.
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let filled = 0;
  for (const piece of pieces) whole.set(piece, (filled += piece.length) - piece.length);
  return whole;
}
