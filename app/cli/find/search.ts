import { type Dirent, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import picomatch from "picomatch";
import { causeOf } from "../io/causes.js";
import { kindOf } from "../io/input.js";
import { type IgnoreRules, ignoreRulesFor } from "./ignored.js";

/** Which paths a search wants. They are from the folder in which it starts, with `/` between their parts. */
interface Wanted {
  file(path: string): boolean;
  folder(path: string): boolean;
}

const isToml = (path: string): boolean => /\.toml$/i.test(path);

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw new Error(`cannot read ${folder}: ${causeOf(error)}.`);
  }
}

/** The wanted files, by name. A link to a folder is not followed, as it may lead in a circle. */
function search(start: string, wanted: Wanted): string[] {
  const files: string[] = [];
  function visit(folder: string, prefix: string, rules: IgnoreRules): void {
    for (const entry of entriesIn(folder)) {
      const { name } = entry;
      const path = join(folder, name);
      if (entry.isDirectory()) {
        if (name !== ".git" && wanted.folder(prefix + name) && !rules.ignores(`${name}/`))
          visit(path, `${prefix}${name}/`, rules.within(name));
      } else if (wanted.file(prefix + name) && !rules.ignores(name) && kindOf(path) === "file") files.push(path);
    }
  }
  visit(start, "", ignoreRulesFor(start));
  return files;
}

export const filesIn = (folder: string): string[] => search(folder, { file: isToml, folder: () => true });

/** The longest start of a pattern that names a folder, and the rest. `[id]/*.toml` starts in `[id]` if there is one. */
function splitPattern(pattern: string): { start: string; glob: string } {
  const ends = Array.from(pattern.matchAll(/\/+(?=[^/])/g), ({ index, 0: slashes }) => index + slashes.length);
  const end = ends.findLast((each) => kindOf(pattern.slice(0, each)) === "folder") ?? 0;
  return { start: pattern.slice(0, end) || ".", glob: pattern.slice(end) };
}

/** A pattern that says how a name ends, such as `*.lock`, finds any such file. Any other finds TOML files only. */
export function filesMatching(pattern: string): string[] {
  const { start, glob } = splitPattern(pattern.replaceAll(sep, "/"));
  // To picomatch these make groups, but to a shell they are part of a name.
  const plain = glob.replace(/\/+$/, "").replace(/(?<!\\)[()|]/g, "\\$&");
  const matches = picomatch(plain, { dot: true, nonegate: true, posix: true });
  const namesEnding = !/[*/]$/.test(glob);
  const depthOf = (path: string): number => path.split("/").length;
  const deepest = glob.includes("**") ? Infinity : depthOf(glob);
  // A folder that matches is searched whole, as if the shell had named it.
  const isWithinMatch = (path: string): boolean =>
    matches(path) || (path.includes("/") && isWithinMatch(path.slice(0, path.lastIndexOf("/"))));
  return search(start, {
    file: (path) => (namesEnding && matches(path)) || (isToml(path) && isWithinMatch(path)),
    folder: (path) => depthOf(path) < deepest || isWithinMatch(path),
  });
}
