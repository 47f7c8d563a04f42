import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { configure } from "./compile.js";
import { capture, root, run, runSideBySide, runTool } from "./shell.js";

const PRETTIER_FILES = ["{cmake,wasm,web,tests}/**/*.{js,ts}", "*.js", "index.html"];

function cppFiles() {
  return ["core", "wasm", "web", "tests"]
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true, encoding: "utf8" }).map((file) => join(top, file)),
    )
    .filter((file) => /\.[ch]pp$/.test(file));
}

export function format() {
  run("clang-format", ["-i", ...cppFiles()]);
  runTool("prettier", ["--write", "--log-level=warn", ...PRETTIER_FILES]);
}

/**
 * The include paths and definitions that a build uses anywhere.
 * @param {keyof typeof import("./compile.js").BUILDS} build
 */
async function flagsOf(build) {
  const folder = await configure(build);
  capture("cmake", [folder]);
  /** @type {{command: string, file: string}[]} */
  const commands = JSON.parse(readFileSync(join(folder, "compile_commands.json"), "utf8"));
  const flags = commands
    .filter(({ file }) => !file.includes("/sources/"))
    .flatMap(({ command }) => command.match(/(?<= )(-[DI]|-isystem )("[^"]*"|\S+)/g) ?? []);
  const unquoted = [...new Set(flags)].map((flag) => flag.replace("-isystem ", "-isystem").replace(/(?<!\\)"|\\/g, ""));
  return ["-std=c++20", "-Wall", "-Wextra", ...unquoted, "-UNDEBUG"];
}

/** Most of clang-tidy's time goes into library headers, so it sees each folder as one file. */
async function tidy() {
  const native = await flagsOf("native");
  const emscripten = capture("em++", ["--cflags"]).trim().split(/\s+/);
  const wasm = [...(await flagsOf("wasm")), ...emscripten, "-fexceptions"];
  /** @type {Map<string, string[]>} */
  const folders = new Map();
  for (const file of cppFiles().filter((name) => name.endsWith(".cpp"))) {
    const folder = file.startsWith("tests/core") ? "tests/core" : dirname(file);
    folders.set(folder, [...(folders.get(folder) ?? []), file]);
  }
  mkdirSync(join(root, "build/tidy"), { recursive: true });

  const commands = [...folders].reverse().map(([folder, files]) => {
    const unit = join(root, "build/tidy", `${folder.replaceAll("/", "-")}.cpp`);
    writeFileSync(unit, files.map((file) => `#include "${file}"  // NOLINT(bugprone-suspicious-include)\n`).join(""));
    const flags = /^(wasm|web)/.test(folder) ? wasm : native;
    return ["clang-tidy", "--quiet", `--config-file=${join(root, ".clang-tidy")}`, unit, "--", ...flags];
  });
  await runSideBySide(commands);
}

export async function lint() {
  run("clang-format", ["--dry-run", "--Werror", ...cppFiles()]);
  runTool("prettier", ["--check", ...PRETTIER_FILES]);
  runTool("eslint", ["--max-warnings=0", "."]);
  await tidy();
}
