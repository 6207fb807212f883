// One worker, as the page sees it: requests that resolve in order, until it fails, is ended or is left.

/** @import { EngineManifest, Output, Report, Request } from "./protocol.js" */

// A worker that another page left, and that says nothing for so long, is stuck in one of its cells.
const patience = 3000;

/** The end of an engine that could not fetch one of its own files. */
export class MissedFile extends Error {}

export class Channel {
  /** Whether the engine had served an earlier page. */
  isWarm = false;
  /** Whether it will go to the next one. */
  isLasting;
  #isLeft = false;
  #link;
  /** @type {{ resolve: (value: string) => void, reject: (error: Error) => void, onOutput?: (output: Output) => void }[]} */
  #waiting = [];
  /** @type {Error | undefined} */
  #end;

  /**
   * @param {import("./workers.js").Link} link
   * @param {(share: number) => void} onShare
   */
  constructor(link, onShare) {
    this.#link = link;
    this.isLasting = link.leave !== undefined;
    const silence = link.turn > 0 ? setTimeout(() => this.close("No answer."), patience) : undefined;
    link.worker.addEventListener("error", event =>
      this.close(/** @type {ErrorEvent} */ (event).message ?? "Le script du moteur est introuvable."));
    link.port.addEventListener("message", event => {
      const { data } = /** @type {MessageEvent<Report>} */ (event);
      clearTimeout(silence);
      if (data.type === "answer") this.#waiting.shift()?.resolve(data.value);
      else if (data.type === "output") this.#waiting[0]?.onOutput?.(data.output);
      else if (data.type === "loading") onShare(data.share);
      else this.close(data.message, data.hasMissedFile);
    });
    addEventListener("pagehide", () => {
      if (this.#end || !link.leave) return;
      this.#isLeft = true;
      link.leave();
      addEventListener("pageshow", () => this.close("Left."), { once: true });
    }, { once: true });
  }

  /** @param {EngineManifest} manifest */
  async start(manifest) {
    const probe = URL.createObjectURL(new Blob());
    this.isWarm = await this.ask({ type: "start", manifest, probe, turn: this.#link.turn }) === "warm";
    return this;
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
      this.#link.port.postMessage(request);
    });
  }

  /**
   * @param {string} reason
   * @param {boolean} hasMissedFile The error is then a `MissedFile`.
   */
  close(reason, hasMissedFile = false) {
    const end = this.#end ??= hasMissedFile ? new MissedFile(reason) : new Error(reason);
    if (!this.#isLeft) this.#link.end();
    for (const { reject } of this.#waiting.splice(0)) reject(end);
  }
}
