// Runs the engine in a worker. Stopping ends the worker, which needs no shared memory.
import type { App } from "#app";
import { messageOf } from "../../wasm/error.js";
import type { Job } from "../../wasm/job.js";
import type { WorkerReport, WorkerRequest } from "../../wasm/worker.js";
import { loadAsset } from "./assets.js";
import type { Loop } from "./loop.js";

async function loadEngine() {
  const [wasmBinary, script] = await Promise.all([loadAsset("engine.wasm"), loadAsset("worker.js")]);
  return { wasmBinary, address: URL.createObjectURL(new Blob([script], { type: "text/javascript" })) };
}

export class Jobs {
  private engine?: ReturnType<typeof loadEngine>;
  private current?: { worker?: Worker; best?: string };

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
      run.worker.onmessage = ({ data }: MessageEvent<WorkerReport>) => this.current === run && this.receive(data);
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
    if (run && keepBest) this.loop.act(() => this.app.jobReported("stopped", run.best ?? ""));
  }

  /** What was found before the failure still counts. */
  private fail(message: string): void {
    if (this.current?.best) this.stop(true);
    this.stop(false);
    this.loop.act(() => this.app.jobReported("failed", message));
  }

  private receive(report: WorkerReport): void {
    if (report.type === "failed") this.fail(report.message);
    if (report.type === "progress" && this.current) {
      this.current.best = report.whole;
      this.loop.nudge(() => this.app.jobReported("progress", report.figures));
    }
    if (report.type === "done") {
      this.stop(false);
      this.loop.act(() => this.app.jobReported("done", report.whole));
    }
  }
}
