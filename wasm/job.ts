// Long work on another thread: the page's worker and the command line's share these messages.
import type { Engine } from "./engine.js";
import { CcmarError, messageOf, type ErrorKind } from "./error.js";
import type { Progress, SolveOptions, SolveResult, SourceFile } from "./types.js";

export interface Job {
  operation: "solve";
  input: SourceFile[];
  options: SolveOptions;
}

export type Report =
  | { type: "warning"; message: string }
  | { type: "progress"; result: Progress }
  | { type: "done"; result: SolveResult }
  | { type: "failed"; kind: ErrorKind; message: string };

export function runJob(engine: Engine, { input, options }: Job, post: (report: Report) => void): void {
  try {
    const result = engine.solve(input, {
      ...options,
      onWarning: (message) => post({ type: "warning", message }),
      onProgress: (best) => post({ type: "progress", result: best }),
    });
    post({ type: "done", result });
  } catch (error) {
    post({ type: "failed", kind: error instanceof CcmarError ? error.kind : "internal", message: messageOf(error) });
  }
}
