// Checks callers' options before they reach the engine, which trusts their types.
import { CcmarError } from "./error.js";

export interface OptionRule {
  wants: string;
  accepts(value: unknown): boolean;
}

export const whole = (least: number): OptionRule => ({
  wants: `a whole number from ${least} to 2^53 - 1`,
  accepts: (value) => Number.isSafeInteger(value) && Number(value) >= least,
});
const ofType = (wants: string, ...types: string[]): OptionRule => ({
  wants,
  accepts: (value) => value !== null && types.includes(typeof value),
});

const REPEATS: OptionRule = {
  wants: "a whole number from 1 to a million",
  accepts: (value) => whole(1).accepts(value) && Number(value) <= 1e6,
};

export const OPTION_RULES = {
  agents: whole(0),
  scale: { wants: "a number above 0", accepts: (value) => typeof value === "number" && value > 0 },
  crossing: whole(1),
  length: whole(0),
  encoding: ofType("a name", "string"),
  weightFrom: ofType("a name", "string"),
  lengthFrom: ofType("a name", "string"),
  addAgents: whole(0),
  agentSeed: whole(0),
  seed: whole(0),
  examples: whole(0),
  runs: REPEATS,
  profiles: REPEATS,
  starts: REPEATS,
  family: ofType("a name", "string"),
  timeLimit: { wants: "a number of seconds, at least 0", accepts: (value) => typeof value === "number" && value >= 0 },
  method: ofType("a name", "string"),
  rule: ofType("a name", "string"),
  to: ofType("a name", "string"),
  page: ofType("an address", "string"),
  start: ofType("a name or a result", "string", "object"),
  routes: ofType("a result", "object"),
  trace: ofType("true or false", "boolean"),
  onWarning: ofType("a function", "function"),
  onRead: ofType("a function", "function"),
  onProgress: ofType("a function", "function"),
} satisfies Record<string, OptionRule>;

export type OptionName = keyof typeof OPTION_RULES;

export const FORMS = ["json", "text", "dot", "graphml", "svg", "tikz", "lp", "link", "routes-csv", "flows-csv"];

export const READ_OPTIONS: OptionName[] = [
  "agents",
  "scale",
  "crossing",
  "length",
  "encoding",
  "weightFrom",
  "lengthFrom",
  "addAgents",
  "agentSeed",
  "onWarning",
  "onRead",
];

export function checkValue(name: string, value: unknown, { accepts, wants }: OptionRule): void {
  if (!accepts(value)) throw new CcmarError("usage", `the option ${name} must be ${wants}`);
}

export function checkOptions(options: unknown, allowed: OptionName[]): void {
  if (typeof options !== "object" || options === null) throw new CcmarError("usage", "the options must be an object");
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const name = allowed.find((known) => known === key);
    if (!name) throw new CcmarError("usage", `there is no option "${key}" here; choose from ${allowed.join(", ")}`);
    checkValue(name, value, OPTION_RULES[name]);
  }
}
