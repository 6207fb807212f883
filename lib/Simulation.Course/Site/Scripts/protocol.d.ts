// What passes between the page, the worker and the site's own lists of files.

/** site.json. Paths are relative to the site's folder. */
export interface SiteManifest { engine: boolean; assets: string[]; data: string[]; pages: string[] }

/** engine/engine.json: where each of the engine's files is, and its size as sent. */
export type EngineManifest = Record<string, { path: string; size: number }>;

export type Bytes = Uint8Array<ArrayBuffer>;

export type Outcome = "done" | "failed" | "stopped";

export type Output =
  | { kind: "text" | "html" | "error" | "progress" | "verdict"; content: string }
  | { kind: "file"; path: string; content: Bytes };

export interface Suggestion { name: string; kind: string; signature: string; summary: string }

/**
 * `stop` is the address of a blob, which the page revokes to stop the cell. `probe` is one that stays.
 * `turn` is that of a `Link`, in workers.js.
 */
export type Request =
  | { type: "start"; manifest: EngineManifest; probe: string; turn: number }
  | { type: "file"; path: string; content: Bytes }
  | { type: "remove"; path: string }
  | { type: "run"; code: string; withRemarks: boolean; stop: string }
  | { type: "complete"; pending: string[]; code: string; position: number };

/** Each request gets one "answer", in order, unless the worker says "fault" and is of no more use. */
export type Report =
  | { type: "answer"; value: string }
  | { type: "fault"; message: string; hasMissedFile?: boolean }
  | { type: "loading"; share: number }
  | { type: "output"; output: Output };
