import { CcmarError } from "../error.js";
import type { ConvertOptions, NashOptions, SourceFile } from "../types.js";
import { loadFile } from "./files.js";
import type { FlagName, FlagValues } from "./flags.js";
import { solveInterruptibly } from "./interruptible.js";
import { describeCheck, describeInfo, describeResult, warn } from "./output.js";
import { serve } from "./serve.js";

export interface Command {
  /** What follows the command's name in its usage line. */
  operands: string;
  summary: string;
  flags: FlagName[];
  /** Gives the answer as one line of JSON, and as text for people. */
  run(operands: string[], values: FlagValues): Promise<{ json: string; text: string }>;
}

// Loaded on demand, so that help, `serve` and the main thread of `solve` do not compile the engine.
const engine = () => import("../index.js");

const answer = <Value>(value: Value, describe: (value: Value) => string) => ({
  json: JSON.stringify(value),
  text: describe(value),
});

function onInstance(
  summary: string,
  flags: FlagName[],
  run: (files: SourceFile[], values: FlagValues) => ReturnType<Command["run"]>,
): Command {
  return {
    operands: "FILE...",
    summary,
    flags: [...flags, "agents", "scale", "crossing", "length"],
    async run(operands, values) {
      if (operands.length === 0) throw new CcmarError("usage", "name a file, or - for standard input");
      if ([...operands, values.routes, values.start].filter((name) => name === "-").length > 1) {
        throw new CcmarError("usage", "standard input can be read only once");
      }
      return run(await Promise.all(operands.map(loadFile)), values);
    },
  };
}

async function startOf(start: FlagValues[string]): Promise<NashOptions["start"]> {
  if (start === undefined || start === "current" || start === "shortest" || start === "random") return start;
  return loadFile(String(start));
}

export const COMMANDS: Record<string, Command> = {
  solve: onInstance(
    "Find an optimum and prove it. Ctrl+C gives the best so far.",
    ["method", "time-limit"],
    async (input, options) => answer(await solveInterruptibly({ operation: "solve", input, options }), describeResult),
  ),
  nash: onInstance(
    "Run best-response dynamics to an equilibrium.",
    ["rule", "start", "seed", "time-limit", "trace"],
    async (files, values) =>
      answer(
        (await engine()).nash(files, { ...values, start: await startOf(values.start), onWarning: warn }),
        describeResult,
      ),
  ),
  check: onInstance("Validate routes, price them, and test for an equilibrium.", ["routes"], async (files, values) => {
    const routes = values.routes === undefined ? undefined : await loadFile(String(values.routes));
    return answer((await engine()).check(files, { ...values, routes, onWarning: warn }), describeCheck);
  }),
  info: onInstance("Describe an instance.", [], async (files, values) =>
    answer((await engine()).info(files, { ...values, onWarning: warn }), describeInfo),
  ),
  convert: onInstance("Write an instance in another form.", ["to", "page"], async (files, values) => {
    const to = values.to as ConvertOptions["to"];
    const text = (await engine()).convert(files, { ...values, to, onWarning: warn });
    return { json: to === "json" ? text : JSON.stringify({ [to]: text }), text: text.trimEnd() };
  }),
  serve: {
    operands: "",
    summary: "Serve the page on this machine.",
    flags: ["port"],
    async run(operands, { port }) {
      if (operands.length > 0) throw new CcmarError("usage", "serve takes no files; open them in the page");
      return answer({ url: await serve(port as number | undefined) }, ({ url }) => `ccmar is at ${url}`);
    },
  },
};
