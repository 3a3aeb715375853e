import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

export const ON_PATH: string[] = (process.env.PATH ?? "").split(delimiter);
export const MAC_FOLDERS: string[] = ["/Applications", join(homedir(), "Applications")];
export const WINDOWS_FOLDERS = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].map((name) => process.env[name]);

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export function within(folders: readonly (string | undefined)[], names: readonly string[]): string[] {
  return folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
}

/** The program that an environment variable names, else the first of the candidates that is one. */
export function findExecutable(candidates: readonly string[], variable?: string): string | undefined {
  const named = variable && process.env[variable];
  if (!named) return candidates.find(isExecutable);
  // Falling back would hide a typing mistake and test another browser than the one asked for.
  if (!isExecutable(named)) throw new Error(`${variable} is ${named}, which is not an executable file`);
  return named;
}
