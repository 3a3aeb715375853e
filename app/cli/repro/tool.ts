import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

/** Enough of a tool's output to show why it failed. */
const MOST_OUTPUT = 20_000;
/** A process that the tool left behind can hold its output open for ever. */
const OUTPUT_GRACE_MS = 200;
const MARK = "TOMLENS_REPRO";

export interface ToolRun {
  /** What went wrong, in words that follow the tool's name. Nothing where it exited with 0. */
  failure: string | undefined;
  /** The end of its standard output and standard error, as they came. */
  output: string;
}

function endGroup({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  if (process.platform === "win32") return void spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
  kill(-pid);
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

function whyNotStarted({ code, message }: NodeJS.ErrnoException): string {
  const causes: Record<string, string> = { ENOENT: "there is no such program", EACCES: "permission is denied" };
  return `could not be started: ${causes[code ?? ""] ?? message}`;
}

/** Runs programs with no shell, one at a time, and ends all that they start. */
export class ToolRunner {
  private readonly mark = randomUUID();
  private running: ChildProcess | undefined;

  run([program = "", ...args]: readonly string[], folder: string, seconds: number): Promise<ToolRun> {
    // These name the user's folder, which the tool is not to find.
    const { OLDPWD: _old, INIT_CWD: _first, ...inherited } = process.env;
    const child = spawn(program, args, {
      cwd: folder,
      env: { ...inherited, PWD: folder, [MARK]: this.mark },
      stdio: ["ignore", "pipe", "pipe"],
      // A process group of its own, so that its children can be ended with it.
      detached: process.platform !== "win32",
    });
    this.running = child;
    return new Promise((resolve) => {
      let output = "";
      let failure: string | undefined;
      let timer = setTimeout(() => {
        failure = `did not finish in ${seconds} s and was stopped. If it needs longer, give --timeout SECONDS`;
        endGroup(child);
      }, seconds * 1000);
      const finish = () => {
        clearTimeout(timer);
        if (this.running === child) this.running = undefined;
        for (const stream of [child.stdout, child.stderr]) stream.destroy();
        resolve({ failure, output });
      };
      for (const stream of [child.stdout, child.stderr]) {
        stream.setEncoding("utf8").on("data", (text: string) => {
          output = (output + text).slice(-MOST_OUTPUT);
        });
      }
      child.on("error", (error) => {
        failure = whyNotStarted(error);
        finish();
      });
      child.on("exit", (status, signal) => {
        failure ??= signal ? `crashed with ${signal}` : status ? `failed with exit status ${status}` : undefined;
        clearTimeout(timer);
        endGroup(child);
        timer = setTimeout(finish, OUTPUT_GRACE_MS);
      });
      child.on("close", finish);
    });
  }

  stopRun(): void {
    if (this.running) endGroup(this.running);
  }

  /** On Linux this also finds a daemon that has left the tool's process group, by the mark in its environment. */
  endAll(): void {
    this.stopRun();
    if (process.platform !== "linux") return;
    for (const pid of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
      try {
        if (readFileSync(`/proc/${pid}/environ`).includes(`${MARK}=${this.mark}`)) kill(Number(pid));
      } catch {
        // It has ended, or is another user's.
      }
    }
  }
}
