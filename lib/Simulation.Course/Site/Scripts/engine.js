// The engine's life: it loads behind the page, runs cells, stops them, and starts afresh when it must.
import { Channel } from "./channel.js";
import { fetchJson } from "./files.js";
import { firstFiles } from "./first-files.js";
import { notify, withdraw } from "./notices.js";
import { keep, recallEngine, rememberEngine, serviceWorker } from "./offline.js";

/** @import { DataFile } from "./data-files.js" */
/** @import { EngineManifest, Outcome, Output, Suggestion } from "./protocol.js" */

// A cell that has not heeded Stop by then is waiting or looping inside .NET itself, and only ending the worker ends it.
const stopPatience = 10_000, stopWarning = 3000;

// Run while the student reads, so that the first cells find the compiler and the charts awake. Braces keep their names out of the chapter.
const warmUps = [
  "{ var a = new Rng(seed: 1); double F(double x) => x * x; for (int i = 0; i < 3; i++) Console.WriteLine($\"{F(a.Uniform()):F2}\"); }",
  "{ var l = Law.Exponential(rate: 2); display(Plot.Histogram(l.Sample(new Rng(seed: 1), 2000).Select(x => x).ToArray(), l)); }",
];

export class Engine {
  /** @type {Promise<Channel> | undefined} */
  #started;
  /** @type {Channel | undefined} */
  #channel;
  /** @type {(() => void) | undefined} */
  #stopCell;
  #isWanted = false;
  /** @type {Map<string, number>} The time of each file that this worker was given. */
  #given = new Map();
  #files;
  #onShare;

  /**
   * @param {() => Promise<DataFile[]>} files What the notebook's folder must hold.
   * @param {(share: number) => void} onShare The part of the engine that has arrived.
   */
  constructor(files, onShare) {
    this.#files = files;
    this.#onShare = onShare;
  }

  /** Settles when cells can run. After a failure, the next call tries again. */
  ready() {
    return this.#started ??= this.#start().catch(error => {
      this.#started = undefined;
      throw error;
    });
  }

  async warmUp() {
    const channel = await this.ready(), stop = URL.createObjectURL(new Blob());
    for (const code of warmUps) {
      if (!this.#isWanted) await channel.ask({ type: "run", code, withRemarks: true, stop });
    }
  }

  /** Says that a cell is about to be run, so that no warming up gets in its way. */
  expectCell() {
    this.#isWanted = true;
  }

  /**
   * Rejects if the engine died or had to be ended: its variables are then gone.
   * @param {string} code
   * @param {boolean} withRemarks
   * @param {(output: Output) => void} onOutput
   */
  async run(code, withRemarks, onOutput) {
    const channel = await this.ready(), stop = URL.createObjectURL(new Blob());
    /** @type {number[]} */
    let timers = [];
    this.#stopCell = () => {
      URL.revokeObjectURL(stop);
      if (timers.length > 0) return;
      const wait = () => timers.splice(0).forEach(clearTimeout);
      timers = [
        setTimeout(() => channel.close("Stop was not heeded."), stopPatience),
        setTimeout(() => notify("stop", "La cellule finit un long calcul, et s'arrêtera juste après. S'il dure encore "
          + "sept secondes, le moteur redémarrera et les variables seront perdues.", ["Attendre", wait]), stopWarning),
      ];
    };
    try {
      await this.#giveFiles(channel);
      return /** @type {Outcome} */ (await channel.ask({ type: "run", code, withRemarks, stop }, onOutput));
    } catch (error) {
      if (channel === this.#channel) this.reset();
      throw error;
    } finally {
      this.#stopCell = undefined;
      timers.forEach(clearTimeout);
      withdraw("stop");
      URL.revokeObjectURL(stop);
    }
  }

  stop() {
    this.#stopCell?.();
  }

  /** Forgets every variable. An engine that is still loading has none. */
  reset() {
    if (!this.#channel) return;
    this.#channel.close("Reset.");
    this.#started = this.#channel = undefined;
  }

  /**
   * @param {string[]} pending
   * @param {string} code
   * @param {number} position
   * @returns {Promise<Suggestion[]>} None while the engine loads or runs a cell.
   */
  async complete(pending, code, position) {
    if (!this.#channel || this.#stopCell) return [];
    return JSON.parse(await this.#channel.ask({ type: "complete", pending, code, position }).catch(() => "[]"));
  }

  /** @param {Channel} channel Gets the files that were added, replaced or removed since the last cell, in any tab. */
  async #giveFiles(channel) {
    const files = await this.#files(), before = this.#given;
    this.#given = new Map(files.map(({ path, time }) => [path, time]));
    for (const path of before.keys()) {
      if (!this.#given.has(path)) await channel.ask({ type: "remove", path });
    }
    for (const { path, content, time } of files) {
      if (before.get(path) !== time) await channel.ask({ type: "file", path, content });
    }
  }

  async #start() {
    let channel;
    try {
      channel = await this.#open(/** @type {EngineManifest} */ (await fetchJson("engine/engine.json")));
    } catch (error) {
      // No network, or it failed half way through a new version.
      const earlier = await recallEngine();
      if (!earlier) throw error;
      channel = await this.#open(earlier);
    }
    this.#given = new Map();
    await this.#giveFiles(channel);
    return this.#channel = channel;
  }

  /** @param {EngineManifest} manifest */
  async #open(manifest) {
    const channel = new Channel(this.#onShare);
    await channel.ask({ type: "start", manifest, probe: URL.createObjectURL(new Blob()) });
    serviceWorker.then(async isThere => {
      if (!isThere) return;
      await keep(firstFiles(manifest).map(name => `engine/${manifest[name].path}`));
      await rememberEngine(manifest);
    }).catch(console.warn);
    return channel;
  }
}
