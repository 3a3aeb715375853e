import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const checkout: string = fileURLToPath(new URL("..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));

// npm, git and Playwright set these for what they run, and a user's shell has none of them.
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_|FORCE_COLOR)/.test(name),
  ),
);

export const shell = (command: string, cwd: string): string =>
  execSync(command, { cwd, env: userEnvironment, encoding: "utf8", stdio: "pipe" });

/** Packs what is built already, in a folder of `scratch`, and gives the tarball's path. */
export function pack(scratch: string): string {
  if (!existsSync(join(checkout, manifest.bin.tomlens)))
    throw new Error("The command is not built. Run npm run build.");
  const copy = join(scratch, "package");
  for (const name of ["dist", "docs", "LICENSE", "README.md"]) {
    cpSync(join(checkout, name), join(copy, name), { recursive: true });
  }
  // Some versions of npm run `prepare` even with --ignore-scripts.
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  shell("npm pack", copy);
  return join(copy, `tomlens-${manifest.version}.tgz`);
}

/** Installs the package in a new project in `scratch`, and gives the project's folder. */
export function install(origin: string, scratch: string): string {
  const project = join(scratch, "project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  shell(`npm install --prefer-offline --no-audit --no-fund "${origin}"`, project);
  return project;
}
