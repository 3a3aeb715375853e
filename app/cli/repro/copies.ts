// Which of the user's files are copied to the scratch folder, and how the command is made to name the copies.
import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { kindOf, realPathOf } from "../io/input.js";

export interface Copy {
  /** Absolute. */
  original: string;
  /** From the scratch folder. */
  name: string;
}

/** The way from a folder to a path within it. Nothing where the path is elsewhere. */
function wayWithin(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return way === ".." || way.startsWith(`..${sep}`) || isAbsolute(way) ? undefined : way || ".";
}

/** The scratch folder stands for the file's own, so what is in that folder keeps its path. Anything else goes on top. */
export function copiesFor(file: string, others: readonly string[]): Copy[] {
  return others.map((path) => {
    const original = resolve(path);
    if (!existsSync(original)) throw new Error(`cannot copy ${path}: there is no such file.`);
    return { original, name: wayWithin(dirname(resolve(file)), original) ?? basename(original) };
  });
}

/** The copy of a path, by any of its names. */
function copyOf(path: string, copies: readonly Copy[]): string | undefined {
  if (!path || !existsSync(path)) return undefined;
  for (const { original, name } of copies) {
    const way = wayWithin(realPathOf(original), realPathOf(path));
    if (way) return way === "." ? name : name === "." ? way : `${name}${sep}${way}`;
  }
  return undefined;
}

/** The files that a command names by a relative path and that have no copy, such as the script in `python edit.py`. */
export const uncopiedFiles = (command: readonly string[], file: string, others: readonly Copy[]): string[] =>
  command
    .slice(1)
    .filter((path) => !isAbsolute(path) && kindOf(path) === "file")
    .filter((path) => !copyOf(path, [{ original: resolve(file), name: basename(file) }, ...others]));

/** Otherwise `tool /home/me/app.toml` would edit the user's own file, once for each cut. */
export function commandForCopies(command: readonly string[], file: string, others: readonly Copy[]): string[] {
  const own = { original: resolve(file), name: basename(file) };
  const folder = realPathOf(dirname(own.original));
  const copies = [own, ...others];
  const redirect = (argument: string) => {
    const [, option = "", path = ""] = /^(--?[\w-]+=)?(.*)$/s.exec(argument) ?? [];
    const isPath = isAbsolute(path) || path.includes(sep);
    const isFolder = isPath && existsSync(path) && realPathOf(path) === folder;
    const copy = isFolder ? "." : copyOf(path, copies);
    if (copy) return option + copy;
    // The path may be part of a longer argument, as in `python -c "open('/home/me/app.toml')"`.
    return [own.original, realPathOf(file)].reduce((text, name) => text.replaceAll(name, own.name), argument);
  };
  const [program = "", ...args] = command;
  const copy = copyOf(program, copies);
  const isOnPath = basename(program) === program;
  return [isOnPath ? program : copy ? `.${sep}${copy}` : resolve(program), ...args.map(redirect)];
}
