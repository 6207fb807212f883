// The engine's life: it loads behind the page, runs cells, stops them, and starts afresh when it must.
import { settle } from "./calm.js";
import { launch } from "./launch.js";
import { notify, withdraw } from "./notices.js";

/** @import { Channel } from "./channel.js" */
/** @import { DataFile } from "./data-files.js" */
/** @import { Outcome, Output, Suggestion } from "./protocol.js" */

// A cell that has not heeded Stop by then is waiting or looping inside .NET itself, and only ending the worker ends it.
const stopPatience = 10_000, stopWarning = 3000;

// A student who has run nothing for so long is taken to be reading.
const reading = 2000;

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
  /** @type {string[]} Those that this worker has not had. */
  #warmUps = [];
  #pause = 0;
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
      settle();
      throw error;
    });
  }

  async warmUp() {
    const channel = await this.ready(), stop = URL.createObjectURL(new Blob());
    for (let code; !this.#isWanted && (code = this.#warmUps.shift());) {
      await channel.ask({ type: "run", code, withRemarks: true, stop });
    }
    if (!this.#isWanted) settle();
  }

  /** Whether leaving the page hands the engine to the next one. */
  get isLasting() {
    return this.#channel?.isLasting;
  }

  /** Says that a cell is about to be run, so that no warming up gets in its way. */
  expectCell() {
    this.#isWanted = true;
    clearTimeout(this.#pause);
  }

  /**
   * Rejects if the engine died or had to be ended: its variables are then gone.
   * @param {string} code
   * @param {boolean} withRemarks
   * @param {(output: Output) => void} onOutput
   */
  async run(code, withRemarks, onOutput) {
    this.expectCell();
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
      this.#pause = setTimeout(() => {
        this.#isWanted = false;
        if (this.#channel) this.warmUp().catch(console.warn);
      }, reading);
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
    const channel = await launch(this.#onShare);
    this.#warmUps = channel.isWarm ? [] : [...warmUps];
    this.#given = new Map();
    await this.#giveFiles(channel);
    return this.#channel = channel;
  }
}
