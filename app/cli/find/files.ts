// From the FILE arguments to the files that they mean.

import { distinct, kindOf, STDIN } from "../io/input.js";
import { complain } from "../io/output.js";

export const FILES_HELP = `A FILE may also be a folder, or a pattern in quotes such as '**/Cargo.toml'. That finds the
TOML files, and leaves out what git ignores. A FILE of - is standard input.`;

const MAY_BE_PATTERN = /[*?[{]/;

/** Each file once. An argument that finds none is complained of, and the list is then not complete. */
export async function findFiles(names: readonly string[]): Promise<{ files: string[]; isComplete: boolean }> {
  const found: string[][] = [];
  for (const name of names) {
    const kind = name === STDIN ? "file" : kindOf(name);
    const isPattern = kind === "missing" && MAY_BE_PATTERN.test(name);
    if (kind !== "folder" && !isPattern) found.push([name]);
    else {
      const { filesIn, filesMatching } = await import("./search.js");
      const files = isPattern ? filesMatching(name) : filesIn(name);
      if (!files.length)
        complain(
          isPattern ? `no file matches ${name}.` : `there is no TOML file in ${name === "." ? "this folder" : name}.`,
        );
      found.push(files);
    }
  }
  return { files: distinct(found.flat()), isComplete: found.every((files) => files.length) };
}
