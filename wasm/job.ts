// Long work on another thread: the page's worker and the command line's share these messages.
import type { Engine } from "./engine.js";
import { CcmarError, messageOf, type ErrorKind } from "./error.js";
import type { ReadReport, SourceFile } from "./types.js";

export interface Job {
  operation: "solve" | "tradeOff" | "equilibria" | "orient" | "simulate" | "compareRules";
  input: SourceFile[];
  options: object;
}

export type Report =
  | { type: "warning"; message: string }
  | { type: "read"; report: ReadReport }
  | { type: "progress"; result: object }
  | { type: "done"; result: object }
  | { type: "failed"; kind: ErrorKind; message: string };

export function runJob(engine: Engine, { operation, input, options }: Job, post: (report: Report) => void): void {
  try {
    const result = engine[operation](input, {
      ...options,
      onWarning: (message) => post({ type: "warning", message }),
      onRead: (report) => post({ type: "read", report }),
      onProgress: ["solve", "tradeOff", "equilibria"].includes(operation)
        ? (sofar: object) => post({ type: "progress", result: sofar })
        : undefined,
    });
    post({ type: "done", result });
  } catch (error) {
    post({ type: "failed", kind: error instanceof CcmarError ? error.kind : "internal", message: messageOf(error) });
  }
}
