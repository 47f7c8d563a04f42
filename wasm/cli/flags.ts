import { parseArgs } from "node:util";
import { CcmarError, messageOf } from "../error.js";
import { DEFAULT_PAGE, DEFAULT_PORT } from "../link.js";
import { FORMS, OPTION_RULES, whole, type OptionRule } from "../options.js";

export interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  help: string;
  /** For flags whose value is a number. */
  rule?: OptionRule;
}

const PORT: OptionRule = {
  wants: "a whole number from 0 to 65535",
  accepts: (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 65535,
};

export const FLAGS = {
  method: { value: "M", help: "auto (default); for solve, a method that info lists; for orient, dense" },
  examples: {
    value: "N",
    help: "with --json, an equilibrium for each objective and up to N more",
    rule: OPTION_RULES.examples,
  },
  "time-limit": { value: "S", help: "stop after S seconds with the best so far", rule: OPTION_RULES.timeLimit },
  rule: { value: "R", help: "who moves next: round-robin (default), largest-gain, smallest-gain or random" },
  start: { value: "FROM", help: "shortest, random or a result file (default: the instance's routes, else shortest)" },
  seed: { value: "N", help: "for everything random (default 1)", rule: OPTION_RULES.seed },
  trace: { help: "with --json, list the moves" },
  routes: { value: "RESULT", help: "a result file (default: the instance's own routes)" },
  to: { value: "FORM", help: FORMS.join(", ") },
  page: { value: "URL", help: `what a link starts with (default ${DEFAULT_PAGE})` },
  port: { value: "P", help: `default ${DEFAULT_PORT}; 0 picks a free one`, rule: PORT },
  agents: { value: "N", help: "keep the first N agent entries", rule: OPTION_RULES.agents },
  scale: { value: "F", help: "multiply the counts, rounding by largest remainder", rule: OPTION_RULES.scale },
  crossing: { value: "C", help: "the objective's crossing factor", rule: OPTION_RULES.crossing },
  length: { value: "L", help: "the objective's length factor", rule: OPTION_RULES.length },
  encoding: { value: "NAME", help: "of the files, like windows-1251 or gbk, if not Unicode or Western" },
  "weight-from": { value: "NAME", help: "the links' attribute or column to take as weight, or none" },
  "length-from": { value: "NAME", help: "the same for length" },
  "add-agents": { value: "N", help: "add N agents between random vertices", rule: OPTION_RULES.addAgents },
  "agent-seed": { value: "N", help: "for --add-agents (default 1)", rule: OPTION_RULES.agentSeed },
  point: { value: "N", help: "give only this point, from 1, as a result", rule: whole(1) },
  json: { help: "print one JSON object" },
  help: { help: "show this help" },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;
export type FlagValues = Record<string, string | number | boolean | undefined>;

export function describeFlag([name, { value, help }]: [string, Flag]): string[] {
  return [`  --${name}${value ? ` ${value}` : ""}`, help];
}

function parseValue(name: string, rule: OptionRule | undefined, text: unknown) {
  if (!rule) return text as string | boolean;
  const number = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(String(text)) ? Number(text) : NaN;
  if (!rule.accepts(number)) throw new CcmarError("usage", `--${name} must be ${rule.wants}, not "${text}"`);
  return number;
}

/** The flags' values, under the API's names for them, and the other arguments. */
export function parseFlags(args: string[], flags: Record<string, Flag>): { values: FlagValues; positionals: string[] } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const) },
    ]),
  );
  let parsed;
  try {
    parsed = parseArgs({
      args,
      options: { ...options, help: { type: "boolean", short: "h" } },
      allowPositionals: true,
    });
  } catch (error) {
    throw new CcmarError("usage", messageOf(error).replace(/\.\s.*/s, ""));
  }
  const entries = Object.entries(parsed.values).map(([name, text]) => [
    name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    parseValue(name, flags[name]?.rule, text),
  ]);
  return { values: Object.fromEntries(entries), positionals: parsed.positionals };
}
