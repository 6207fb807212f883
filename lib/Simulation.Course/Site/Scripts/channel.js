// One worker, as the page sees it: requests that resolve in order, until it fails or is ended.

/** @import { Output, Report, Request } from "./protocol.js" */

export class Channel {
  #worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  /** @type {{ resolve: (value: string) => void, reject: (error: Error) => void, onOutput?: (output: Output) => void }[]} */
  #waiting = [];
  /** @type {Error | undefined} */
  #end;

  /** @param {(share: number) => void} onShare */
  constructor(onShare) {
    this.#worker.addEventListener("error", event => this.close(event.message ?? "Le script du moteur est introuvable."));
    this.#worker.addEventListener("message", (/** @type {MessageEvent<Report>} */ { data }) => {
      if (data.type === "answer") this.#waiting.shift()?.resolve(data.value);
      else if (data.type === "output") this.#waiting[0]?.onOutput?.(data.output);
      else if (data.type === "loading") onShare(data.share);
      else this.close(data.message);
    });
  }

  /**
   * @param {Request} request
   * @param {(output: Output) => void} [onOutput]
   * @returns {Promise<string>}
   */
  ask(request, onOutput) {
    return new Promise((resolve, reject) => {
      if (this.#end) throw this.#end;
      this.#waiting.push({ resolve, reject, onOutput });
      this.#worker.postMessage(request);
    });
  }

  /** @param {string} reason */
  close(reason) {
    const end = this.#end ??= new Error(reason);
    this.#worker.terminate();
    for (const { reject } of this.#waiting.splice(0)) reject(end);
  }
}
