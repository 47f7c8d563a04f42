import { parentPort, workerData } from "node:worker_threads";
import * as engine from "../index.js";
import { runJob } from "../job.js";

runJob(engine, workerData, (report) => parentPort?.postMessage(report));
