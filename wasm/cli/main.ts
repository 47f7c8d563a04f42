#!/usr/bin/env node
import { CcmarError, type ErrorKind } from "../error.js";
import { COMMANDS, type Command } from "./commands.js";
import { describeFlag, FLAGS, parseFlags, type Flag, type FlagName } from "./flags.js";
import { printable, table } from "./output.js";

const EXIT_STATUS: Record<ErrorKind, number> = { input: 1, usage: 2, "not-applicable": 3, internal: 70 };
const FILES =
  "FILE... is one instance: ccmar JSON, typed text or a link; Moving AI, TNTP, GraphML, DOT or CSV files.\n- is standard input.";

async function flagsOf(command: Command): Promise<Record<string, Flag>> {
  const named = (names: FlagName[]) => Object.fromEntries(names.map((name) => [name, FLAGS[name]]));
  return { ...(await command.moreFlags?.()), ...named([...command.flags, "json", "help"]) };
}

function overview(): string {
  const commands = Object.entries(COMMANDS).map(([name, { operands, summary }]) => [`  ${name} ${operands}`, summary]);
  return [
    "ccmar: multi-agent routing under crossing costs",
    "Usage: ccmar COMMAND [options]",
    table(commands),
    `${FILES}\nccmar COMMAND --help lists a command's options.`,
    "Exit status: 0 an answer, 1 bad input, 2 bad usage, 3 the method does not apply.",
  ].join("\n\n");
}

async function helpFor(name: string, command: Command): Promise<string> {
  const usage = ["Usage: ccmar", name, command.operands, "[options]"].filter(Boolean).join(" ");
  const notes = command.operands === "FILE..." ? FILES : await command.notes?.();
  return [usage, command.summary, table(Object.entries(await flagsOf(command)).map(describeFlag)), notes]
    .filter(Boolean)
    .join("\n\n");
}

async function main([name, ...args]: string[]): Promise<string> {
  if (name === undefined) throw new CcmarError("usage", "name a command");
  if (["--help", "-h", "help"].includes(name)) return args[0] ? main([args[0], "--help"]) : overview();
  if (name === "--version") return CCMAR_VERSION;
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command)
    throw new CcmarError("usage", `there is no command "${name}"; choose from ${Object.keys(COMMANDS).join(", ")}`);
  const {
    values: { help, json, ...values },
    positionals,
  } = parseFlags(args, await flagsOf(command));
  if (help) return helpFor(name, command);
  const answer = await command.run(positionals, values);
  return json ? answer.json : answer.text;
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.stdout.write(`${await main(process.argv.slice(2))}\n`);
} catch (error) {
  if (!(error instanceof CcmarError)) throw error;
  console.error(`ccmar: ${printable(error.message)}${error.kind === "usage" ? "\nSee ccmar --help." : ""}`);
  process.exitCode = EXIT_STATUS[error.kind];
}
