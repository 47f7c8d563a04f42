import { Worker } from "node:worker_threads";
import { CcmarError } from "../error.js";
import type { Job, Report } from "../job.js";
import type { Progress } from "../types.js";
import { describeProgress, warn } from "./output.js";

const SECONDS_BETWEEN_LINES = 1;

/** Solves on another thread, so that Ctrl+C can end the search and still give the best routes so far. */
export async function solveInterruptibly(job: Job): Promise<Progress> {
  const thread = new Worker(new URL("solver-thread.js", import.meta.url), { workerData: job });
  let best: Progress | undefined;
  let shown: Progress | undefined;
  const ticker = setInterval(() => {
    if (best && best !== shown) console.error(describeProgress((shown = best)));
  }, 1000 * SECONDS_BETWEEN_LINES);
  try {
    return await new Promise((resolve, reject) => {
      process.once("SIGINT", () => (best ? resolve(best) : process.kill(process.pid, "SIGINT")));
      thread.on("error", reject).on("message", (report: Report) => {
        if (report.type === "warning") warn(report.message);
        else if (report.type === "progress") best = report.result;
        else if (report.type === "done") resolve(report.result);
        else reject(new CcmarError(report.kind, report.message));
      });
    });
  } finally {
    clearInterval(ticker);
    await thread.terminate();
  }
}
