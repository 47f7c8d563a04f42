import { Worker } from "node:worker_threads";
import { CcmarError } from "../error.js";
import type { Job, Report } from "../job.js";
import { tellRead, warn } from "./output.js";

const SECONDS_BETWEEN_LINES = 1;

/** Works on another thread, so that Ctrl+C can end the search and still give the answer so far. */
export async function runInterruptibly<Answer>(job: Job, describeProgress: (sofar: Answer) => string): Promise<Answer> {
  const thread = new Worker(new URL("solver-thread.js", import.meta.url), { workerData: job });
  let best: Answer | undefined;
  let shown: Answer | undefined;
  const ticker = setInterval(() => {
    if (best && best !== shown) console.error(describeProgress((shown = best)));
  }, 1000 * SECONDS_BETWEEN_LINES);
  try {
    return await new Promise((resolve, reject) => {
      process.once("SIGINT", () => (best ? resolve(best) : process.kill(process.pid, "SIGINT")));
      thread.on("error", reject).on("message", (report: Report) => {
        if (report.type === "warning") warn(report.message);
        else if (report.type === "read") tellRead(report.report);
        else if (report.type === "progress") best = report.result as Answer;
        else if (report.type === "done") resolve(report.result as Answer);
        else reject(new CcmarError(report.kind, report.message));
      });
    });
  } finally {
    clearInterval(ticker);
    await thread.terminate();
  }
}
