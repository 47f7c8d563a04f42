import { CcmarError } from "../error.js";
import { whole } from "../options.js";
import type { ConvertOptions, Equilibria, NashOptions, SourceFile, TradeOff } from "../types.js";
import { loadFile } from "./files.js";
import type { Flag, FlagName, FlagValues } from "./flags.js";
import { runInterruptibly } from "./interruptible.js";
import {
  describeCensus,
  describeCheck,
  describeInfo,
  describeOrientation,
  describeProgress,
  describeResult,
  figure,
  table,
  tellRead,
  warn,
} from "./output.js";
import { serve } from "./serve.js";
import { describeTradeOff } from "./trade_off.js";

export interface Command {
  /** What follows the command's name in its usage line. */
  operands: string;
  summary: string;
  flags: FlagName[];
  /** Flags and help that come from the engine. */
  moreFlags?(): Promise<Record<string, Flag>>;
  notes?(): Promise<string>;
  /** Gives the answer as one line of JSON, and as text for people. */
  run(operands: string[], values: FlagValues): Promise<{ json: string; text: string }>;
}

// Loaded on demand, so that help, `serve` and the main thread of `solve` do not compile the engine.
const engine = () => import("../index.js");

const LISTENERS = { onWarning: warn, onRead: tellRead };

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
    flags: [
      ...flags,
      "agents",
      "scale",
      "crossing",
      "length",
      "encoding",
      "weight-from",
      "length-from",
      "add-agents",
      "agent-seed",
    ],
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

const routesOf = ({ routes }: FlagValues) => (routes === undefined ? undefined : loadFile(String(routes)));

export const COMMANDS: Record<string, Command> = {
  solve: onInstance(
    "Find an optimum and prove it. Ctrl+C gives the best so far.",
    ["method", "time-limit"],
    async (input, options) =>
      answer(await runInterruptibly({ operation: "solve", input, options }, describeProgress), describeResult),
  ),
  tradeoff: onInstance(
    "Sweep the factors, and plot crossing cost against length.",
    ["time-limit", "point"],
    async (input, { point, ...options }) => {
      const describeSofar = ({ seconds, points }: TradeOff) => `${seconds.toFixed(1)} s: points ${points.length}`;
      const curve = await runInterruptibly({ operation: "tradeOff", input, options }, describeSofar);
      if (point === undefined) return answer(curve, describeTradeOff);
      const chosen = curve.points[Number(point) - 1];
      if (!chosen) throw new CcmarError("usage", `--point must be from 1 to ${curve.points.length}, not ${point}`);
      return answer(chosen, describeResult);
    },
  ),
  nash: onInstance(
    "Run best-response dynamics to an equilibrium.",
    ["rule", "start", "seed", "time-limit", "trace"],
    async (files, values) =>
      answer(
        (await engine()).nash(files, { ...values, start: await startOf(values.start), ...LISTENERS }),
        describeResult,
      ),
  ),
  equilibria: onInstance(
    "Count all equilibria, and give the best and the worst.",
    ["time-limit", "examples"],
    async (input, options) => {
      const describeCount = ({ seconds, equilibria }: Equilibria) =>
        `${seconds.toFixed(1)} s: at least ${figure(equilibria)}`;
      return answer(await runInterruptibly({ operation: "equilibria", input, options }, describeCount), describeCensus);
    },
  ),
  orient: onInstance(
    "Decide whether one-way edges can let everyone through at cost 0.",
    ["method", "time-limit"],
    async (files, values) => answer((await engine()).orient(files, { ...values, ...LISTENERS }), describeOrientation),
  ),
  check: onInstance("Validate routes, price them, and test for an equilibrium.", ["routes"], async (files, values) => {
    return answer(
      (await engine()).check(files, { ...values, routes: await routesOf(values), ...LISTENERS }),
      describeCheck,
    );
  }),
  info: onInstance("Describe an instance.", [], async (files, values) =>
    answer((await engine()).info(files, { ...values, ...LISTENERS }), describeInfo),
  ),
  convert: onInstance("Write an instance in another form.", ["to", "page", "routes"], async (files, values) => {
    const to = values.to as ConvertOptions["to"];
    const text = (await engine()).convert(files, { ...values, to, routes: await routesOf(values), ...LISTENERS });
    return { json: to === "json" ? text : JSON.stringify({ [to]: text }), text: text.trimEnd() };
  }),
  generate: {
    operands: "FAMILY [FILE]",
    summary: "Make an instance of a family, as JSON.",
    flags: ["seed", "scale", "crossing", "length"],
    async moreFlags() {
      const settings = (await engine()).families().flatMap((family) => family.settings);
      return Object.fromEntries(
        settings.map(({ name }) => [name, { value: "N", help: "a setting: see below", rule: whole(0) }]),
      );
    },
    async notes() {
      const rows = (await engine()).families().flatMap(({ name, summary, settings, file }) => [
        [`  ${name}`, summary],
        ["", settings.map((setting) => `--${setting.name} ${setting.default}`).join(" ")],
        ["", file ? `or FILE: ${file}` : ""],
      ]);
      return `Families, with their default settings:\n${table(rows.filter(([, text]) => text))}`;
    },
    async run([family, path, ...rest], values) {
      if (family === undefined || rest.length > 0)
        throw new CcmarError("usage", "name one family, and at most one file");
      const file = path === undefined ? undefined : await loadFile(path);
      return answer((await engine()).generate(family, { ...values, file, onWarning: warn }), JSON.stringify);
    },
  },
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
