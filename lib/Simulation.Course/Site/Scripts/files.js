// Reads the site's own files, wherever on its host the site lies.

export const root = new URL("../../", import.meta.url);

/** @param {string} path A file of the site, as its lists spell it. */
export const addressOf = path => new URL(path.split("/").map(encodeURIComponent).join("/"), root).href;

/**
 * A file's content. A .gz file comes unzipped, whether or not the host has already done that.
 * @param {string} path
 * @param {(bytes: number) => void} [onBytes] Told of each piece as it arrives.
 */
export async function fetchBytes(path, onBytes) {
  const response = await fetch(addressOf(path));
  if (!response.ok || !response.body) throw new Error(`${path} : erreur ${response.status}`);
  const counted = response.body.pipeThrough(new TransformStream({
    transform(piece, next) {
      onBytes?.(piece.length);
      next.enqueue(piece);
    },
  }));
  const bytes = await collect(counted);
  const isZipped = path.endsWith(".gz") && bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isZipped ? collect(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))) : bytes;
}

/**
 * @param {string} path
 * @returns {Promise<unknown>}
 */
export const fetchJson = async path => JSON.parse(new TextDecoder().decode(await fetchBytes(path)));

/** @param {ReadableStream} stream */
const collect = async stream => new Uint8Array(await new Response(stream).arrayBuffer());
