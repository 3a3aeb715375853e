import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { test as base } from "@playwright/test";
import { install, pack, userEnvironment } from "../installed";

interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** An empty folder, and a shell in it that has the installed `tomlens` on its PATH. */
export class Terminal {
  private readonly started: ChildProcessWithoutNullStreams[] = [];
  private readonly options;

  constructor(
    readonly folder: string,
    project: string,
  ) {
    const PATH = [join(project, "node_modules/.bin"), process.env.PATH].join(delimiter);
    this.options = { cwd: folder, env: { ...userEnvironment, PATH } };
  }

  path = (name: string): string => join(this.folder, name);
  read = (name: string): string => readFileSync(this.path(name), "utf8");
  list = (): string[] => readdirSync(this.folder).sort();

  write(files: Record<string, string | Buffer>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  run(line: string, input: string | Buffer = ""): Outcome {
    const { status, stdout, stderr } = spawnSync("sh", ["-c", line], { ...this.options, input, encoding: "utf8" });
    return { status, stdout, stderr };
  }

  /** Starts the playground, and gives the address that it prints. */
  async serve(args: string, input = ""): Promise<string> {
    const server = spawn("sh", ["-c", `exec tomlens --no-open ${args}`], this.options);
    this.started.push(server);
    server.stdin.end(input);
    const [line] = await once(createInterface(server.stdout), "line");
    return line.match(/http:\S+/)[0];
  }

  async stopServers(): Promise<void> {
    await Promise.all(this.started.splice(0).map((server) => server.kill() && once(server, "exit")));
  }
}

export const test = base.extend<{ terminal: Terminal }, { project: string }>({
  project: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const scratch = mkdtempSync(join(tmpdir(), "tomlens-command-"));
      await use(install(pack(scratch), scratch));
      rmSync(scratch, { recursive: true, force: true });
    },
    { scope: "worker" },
  ],
  terminal: async ({ project }, use) => {
    base.skip(process.platform === "win32", "these tests need a POSIX shell");
    const terminal = new Terminal(mkdtempSync(join(project, "../folder-")), project);
    await use(terminal);
    await terminal.stopServers();
  },
});

/** What a run that went well gives. */
export const printed = (stdout: string): Outcome => ({ status: 0, stdout, stderr: "" });
export { expect } from "@playwright/test";
