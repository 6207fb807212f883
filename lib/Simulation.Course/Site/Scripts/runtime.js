// Starts .NET in the worker.
import { addressOf, fetchBytes } from "./files.js";
import { firstFiles } from "./first-files.js";

/** @import { Bytes, EngineManifest } from "./protocol.js" */

/**
 * Exports.cs, in lib/Simulation.Browser.
 * @typedef {object} Exports
 * @property {() => void} Start
 * @property {() => boolean} TryRewind
 * @property {(path: string, content: Bytes) => void} AddFile
 * @property {(path: string) => void} RemoveFile
 * @property {(code: string, withRemarks: boolean) => Promise<string>} RunAsync
 * @property {(pending: string[], code: string, position: number) => string} Complete
 */

/** @typedef {{ name: string, buffer?: ArrayBuffer }[]} Assets */
/** @typedef {{ resources: { assembly: Assets, coreAssembly: Assets, satelliteResources: Record<string, Assets> } }} Config */

// Each step of the progress bar repaints a long page, which takes the processor from the engine.
const shareInterval = 400;

/**
 * @param {EngineManifest} manifest
 * @param {object} page The functions that Page.cs imports.
 * @param {(share: number) => void} onShare
 * @param {(reason: unknown) => void} onEnd
 */
export async function startRuntime(manifest, page, onShare, onEnd) {
  /** @param {string} name */
  const pathOf = name => `engine/${manifest[name].path}`;
  const names = firstFiles(manifest).filter(name => !name.endsWith(".js"));
  const total = names.reduce((sum, name) => sum + manifest[name].size, 0);
  let received = 0, toldAt = 0;

  /** @param {number} bytes */
  function count(bytes) {
    received += bytes;
    if (performance.now() - toldAt < shareInterval) return;
    toldAt = performance.now();
    onShare(Math.min(0.99, received / total));
  }

  /** @param {string} name */
  const fetchOne = async name => /** @type {const} */ ([name, await fetchBytes(pathOf(name), count)]);

  // The runtime's own modules would otherwise wait behind all the rest.
  const [[{ dotnet }], contents] = await Promise.all([
    Promise.all(["dotnet.js", "dotnet.runtime.js", "dotnet.native.js"].map(name => import(addressOf(pathOf(name))))),
    Promise.all(names.map(fetchOne)).then(files => new Map(files)),
  ]);
  onShare(1);

  /** @param {Assets} assets */
  const fetched = assets => assets.filter(({ name }) => contents.has(name))
    .map(asset => ({ ...asset, buffer: contents.get(asset.name)?.buffer }));

  /** @param {Config} config */
  function onConfigLoaded({ resources }) {
    resources.coreAssembly = fetched(resources.coreAssembly);
    resources.assembly = fetched(resources.assembly);
    resources.satelliteResources.fr = fetched(resources.satelliteResources.fr);
  }

  /** @type {(type: string, name: string) => string | Promise<Response>} */
  const load = (type, name) => type === "dotnetjs" ? addressOf(pathOf(name))
    : Promise.resolve(new Response(contents.get(name), { headers: { "Content-Type": type === "dotnetwasm" ? "application/wasm" : "application/octet-stream" } }));

  const runtime = await dotnet
    .withModuleConfig({ onConfigLoaded, onAbort: onEnd, onExit: onEnd })
    .withConfig({ applicationCulture: "fr-FR", loadAllSatelliteResources: true })
    .withResourceLoader(load)
    .create();
  runtime.setModuleImports("page", page);

  /** @type {Exports} */
  const engine = (await runtime.getAssemblyExports("Simulation.Browser")).Simulation.Browser.Exports;
  engine.Start();
  for (const [name, content] of contents) {
    if (name.endsWith(".xml")) engine.AddFile(`/${name}`, content);
  }
  contents.clear();
  return { engine, weight: () => Number(runtime.localHeapViewU8().length) };
}
