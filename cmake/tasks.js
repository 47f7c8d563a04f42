// What `npm start`, `npm test` and the other scripts run. Each does its own set-up first.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./setup/bundle.js";
import { compile } from "./setup/compile.js";
import { format, lint } from "./setup/lint.js";
import { installNodePackages, installSystemPackages } from "./setup/packages.js";
import { root, run, runTool, say, SetupError } from "./setup/shell.js";

async function build() {
  installSystemPackages(["build"]);
  await bundle(await compile("wasm"));
}

/** @param {string} folder */
function testsIn(folder) {
  return readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => join(folder, name));
}

/** @type {Record<string, (args: string[]) => Promise<void> | void>} */
const TASKS = {
  build,
  async start(args) {
    await build();
    run(process.execPath, ["dist/ccmar.js", "serve", ...args]);
  },
  async test() {
    installSystemPackages(["build", "test"]);
    await build();
    run(join(await compile("native"), "tests/ccmar_tests"), ["--gtest_brief=1"]);
    run(process.execPath, ["--test", "--test-reporter=spec", ...testsIn("tests/api"), ...testsIn("tests/browser")]);
  },
  async bench() {
    await build();
    for (const name of ["maps", "parameters"]) run(process.execPath, [`tests/bench/${name}.js`]);
  },
  async lint() {
    installSystemPackages(["build", "test", "lint"]);
    await lint();
  },
  typecheck: () => runTool("tsc", ["--project", "tsconfig.json"]),
  format() {
    installSystemPackages(["lint"]);
    format();
  },
};

const [name = "", ...args] = process.argv.slice(2);
try {
  const task = TASKS[name];
  if (!task) throw new SetupError(`choose a task from: ${Object.keys(TASKS).join(", ")}`);
  installNodePackages();
  await task(args);
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  say(error.message);
  process.exitCode = 1;
}
