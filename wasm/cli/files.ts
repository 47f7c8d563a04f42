import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { CcmarError, messageOf } from "../error.js";
import { isLink } from "../link.js";
import type { SourceFile } from "../types.js";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "no permission to read it",
};

/** An argument is a file's path, `-` for standard input, or a link. */
export async function loadFile(argument: string): Promise<SourceFile> {
  if (isLink(argument)) return { name: "the link", content: argument };
  if (argument === "-") return { name: "standard input", content: await buffer(process.stdin) };
  try {
    return { name: argument, content: await readFile(argument) };
  } catch (error) {
    throw new CcmarError(
      "input",
      `${argument}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}`,
    );
  }
}
