// The page's Web Worker. It does one job; to stop it, the page ends the worker and keeps the last report.
import { createEngine } from "./engine.js";
import { messageOf } from "./error.js";
import { runJob, type Job, type Report } from "./job.js";

export interface WorkerRequest extends Job {
  wasmBinary: Uint8Array;
}

/** Answers cross as JSON text, which costs the page's thread far less than a map's routes as objects would. */
export type WorkerReport =
  | { type: "progress"; figures: string; whole: string }
  | { type: "done"; whole: string }
  | { type: "failed"; message: string };

const without = (result: object, keys: RegExp) =>
  JSON.stringify(result, (key, value) => (Array.isArray(value) && keys.test(key) ? undefined : value));

const send = (report: WorkerReport) => self.postMessage(report);

function post(report: Report): void {
  if (report.type === "failed") send(report);
  if (report.type !== "progress" && report.type !== "done") return;
  // The app follows routes by their links, and vertices may have been renamed since the job began.
  const whole = without(report.result, /^vertices$/);
  send(
    report.type === "done"
      ? { type: "done", whole }
      : { type: "progress", whole, figures: without(report.result, /outes$|^distribution$/) },
  );
}

self.onmessage = ({ data }: MessageEvent<WorkerRequest>) => {
  createEngine(data.wasmBinary).then(
    (engine) => runJob(engine, data, post),
    (error) => send({ type: "failed", message: messageOf(error) }),
  );
};
