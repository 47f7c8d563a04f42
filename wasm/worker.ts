// The page's Web Worker. It does one job; to stop it, the page ends the worker and keeps the last report.
import { createEngine } from "./engine.js";
import { messageOf } from "./error.js";
import { runJob, type Job, type Report } from "./job.js";

export interface WorkerRequest extends Job {
  wasmBinary: Uint8Array;
}

const post = (report: Report) => self.postMessage(report);

self.onmessage = ({ data }: MessageEvent<WorkerRequest>) => {
  createEngine(data.wasmBinary).then(
    (engine) => runJob(engine, data, post),
    (error) => post({ type: "failed", kind: "internal", message: messageOf(error) }),
  );
};
