// Until a chapter has its first result, the network and both cores are the engine's. Other work waits for `calm`.

// The pause lets a result be painted. No engine may hold the rest of the page back for longer than `atMost`.
const pause = 500, atMost = 10_000;

/** @type {(value?: undefined) => void} */
let release;
export const calm = new Promise(resolve => setTimeout(release = resolve, atMost));

/** Says that the engine has a result, has nothing to do, or is not to be had. */
export const settle = () => void setTimeout(release, pause);

addEventListener("cellend", ({ target }) => /** @type {Element} */ (target).matches("[data-role=setup]") || settle());
