import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** A failure that needs no stack trace. */
export class SetupError extends Error {}

/** @param {string} message */
export function say(message) {
  console.error(`ccmar: ${message}`);
}

/**
 * Runs a program, with no shell, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(program, args, options = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (status !== 0) {
    const details = [error?.message, stdout?.toString(), stderr?.toString()].filter(Boolean).join("\n");
    throw new SetupError(`${program} ${args.slice(0, 4).join(" ")} failed\n${details}`.trim());
  }
  return stdout?.toString() ?? "";
}

/**
 * Like `run`, but returns the output and shows it only on failure.
 * @param {string} program
 * @param {string[]} args
 * @param {string} [cwd]
 */
export function capture(program, args, cwd = root) {
  return run(program, args, { cwd, stdio: "pipe" });
}

/**
 * Runs programs side by side, one on each core, and throws with the output of those that fail.
 * @param {string[][]} commands Each is a program and its arguments.
 */
export async function runSideBySide(commands) {
  const waiting = [...commands];
  /** @type {string[]} */
  const failures = [];
  /** @param {string[]} command */
  const runOne = ([program = "", ...args]) =>
    new Promise((resolve) =>
      execFile(program, args, { cwd: root, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
        if (error)
          failures.push(`${program} ${args.slice(0, 4).join(" ")} failed\n${stdout + stderr || error.message}`);
        resolve(undefined);
      }),
    );
  const work = async () => {
    for (let command; (command = waiting.shift());) await runOne(command);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failures.length > 0) throw new SetupError(failures.join("\n"));
}

/** @param {string} program */
export function findProgram(program) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

/**
 * Runs a tool from node_modules.
 * @param {string} tool
 * @param {string[]} args
 */
export function runTool(tool, args) {
  run(join(root, "node_modules/.bin", tool), args);
}
