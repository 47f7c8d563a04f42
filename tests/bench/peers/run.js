// Sets the peers up under build/peers, and runs each in a process of its own.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../cmake/setup/shell.js";

const here = join(root, "tests/bench/peers");
const folder = join(root, "build/peers");
mkdirSync(folder, { recursive: true });

const instanceFile = join(folder, `instance-${process.pid}.json`);
process.on("exit", () => rmSync(instanceFile, { force: true }));

function outputOf(program, args, seconds) {
  const text = execFileSync(program, args, {
    cwd: folder,
    encoding: "utf8",
    timeout: seconds && Math.ceil(1000 * seconds),
  });
  return text
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));
}

function saved(instance) {
  writeFileSync(instanceFile, JSON.stringify(instance));
  return instanceFile;
}

/** Each general solver with the model that suits it best. */
export const GENERAL = { toulbar2: "paths", highs: "product", cpsat: "pair" };

/** Gives {optimal, cost, seconds}. */
export function runGeneral(peer, instance, seconds) {
  for (const name of ["general.js", "package.json"]) copyFileSync(join(here, name), join(folder, name));
  if (!existsSync(join(folder, "node_modules/or-tools-wasm")))
    execFileSync("npm", ["install", "--ignore-scripts", "--no-package-lock"], { cwd: folder, stdio: "ignore" });
  try {
    return outputOf(
      process.execPath,
      ["general.js", peer, GENERAL[peer], saved(instance), String(seconds)],
      2 * seconds + 60,
    ).at(-1);
  } catch (error) {
    console.error(`${peer} gave no answer: ${error.code ?? error.signal ?? error.status}`);
    return { optimal: false };
  }
}

let isCompiled = false;
/** Gives its stages: shortest, equilibrium and, with a time, replanned. */
export function runBaseline(instance, seconds) {
  if (!isCompiled)
    execFileSync("g++", ["-std=c++20", "-O3", join(here, "baseline.cpp"), "-o", join(folder, "baseline")]);
  isCompiled = true;
  const stages = outputOf(join(folder, "baseline"), [saved(instance), ...(seconds ? [String(seconds)] : [])]);
  return Object.fromEntries(stages.map((stage) => [stage.stage, stage]));
}
