// Runs the engine in a worker. Stopping ends the worker, which needs no shared memory.
import type { App } from "#app";
import { messageOf } from "../../wasm/error.js";
import type { Job, Report } from "../../wasm/job.js";
import type { WorkerRequest } from "../../wasm/worker.js";
import { loadAsset } from "./assets.js";
import type { Loop } from "./loop.js";

async function loadEngine() {
  const [wasmBinary, script] = await Promise.all([loadAsset("engine.wasm"), loadAsset("worker.js")]);
  return { wasmBinary, address: URL.createObjectURL(new Blob([script], { type: "text/javascript" })) };
}

/** The app follows routes by their links, and vertices may have been renamed since the job began. */
const withoutNames = (result: object) =>
  JSON.stringify(result, (key, value) => (key === "vertices" && Array.isArray(value) ? undefined : value));

export class Jobs {
  private engine?: ReturnType<typeof loadEngine>;
  private current?: { worker?: Worker; best?: object };

  constructor(
    private readonly app: App,
    private readonly loop: Loop,
  ) {}

  async start(job: Job): Promise<void> {
    this.stop(false);
    const run: typeof this.current = (this.current = {});
    const crash = (cause: string) => this.current === run && this.fail(cause);
    try {
      const { wasmBinary, address } = await (this.engine ??= loadEngine());
      if (this.current !== run) return;
      run.worker = new Worker(address);
      run.worker.onmessage = ({ data }: MessageEvent<Report>) => this.current === run && this.receive(data);
      run.worker.onerror = (event) => {
        event.preventDefault();
        crash(`the solver crashed: ${event.message ?? "it may have run out of memory"}`);
      };
      run.worker.postMessage({ ...job, wasmBinary } satisfies WorkerRequest);
    } catch (error) {
      this.engine = undefined;
      crash(`the solver could not start: ${messageOf(error)}`);
    }
  }

  stop(keepBest: boolean): void {
    const run = this.current;
    this.current = undefined;
    run?.worker?.terminate();
    if (run && keepBest) this.loop.act(() => this.app.jobReported("stopped", run.best ? withoutNames(run.best) : ""));
  }

  /** What was found before the failure still counts. */
  private fail(message: string): void {
    if (this.current?.best) this.stop(true);
    this.stop(false);
    this.loop.act(() => this.app.jobReported("failed", message));
  }

  private receive(report: Report): void {
    if (report.type === "failed") this.fail(report.message);
    if (report.type === "progress" && this.current) {
      this.current.best = report.result;
      const figures = Object.entries(report.result).filter(([, value]) => !Array.isArray(value));
      this.loop.nudge(() => this.app.jobReported("progress", JSON.stringify(Object.fromEntries(figures))));
    }
    if (report.type === "done") {
      this.stop(false);
      this.loop.act(() => this.app.jobReported("done", withoutNames(report.result)));
    }
  }
}
