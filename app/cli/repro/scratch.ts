import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { LIMITS, SIZE_LIMIT } from "../../../engine/internal.js";
import { causeOf } from "../io/causes.js";
import type { Copy } from "./copies.js";
import { type ToolRun, ToolRunner } from "./tool.js";

/** A file, and the command that is run on it. */
export interface Case {
  name: string;
  source: string;
  command: string[];
}

/** There is a `result` exactly where there is no `failure`. */
export type Outcome = ToolRun & { result?: string };

const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function resultIn(file: string, name: string): Pick<Outcome, "result" | "failure"> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return { failure: `deleted ${name}` };
  if (stats.size > LIMITS.sourceBytes) return { failure: `made ${name} larger than ${SIZE_LIMIT}` };
  try {
    return { failure: undefined, result: UTF8.decode(readFileSync(file)) };
  } catch (error) {
    const isEncoding = error instanceof TypeError;
    return {
      failure: isEncoding ? `wrote ${name} in bytes that are not UTF-8` : `left ${name} unreadable: ${causeOf(error)}`,
    };
  }
}

/** A temporary folder in which a tool runs on copies. Each run gets fresh ones, so none sees what another left. */
export class Scratch {
  private readonly root = mkdtempSync(join(tmpdir(), "tomlens-repro-"));
  private readonly runner = new ToolRunner();
  private runs = 0;

  constructor(private readonly copies: readonly Copy[]) {}

  async run({ name, source, command }: Case, seconds: number): Promise<Outcome> {
    const parent = join(this.root, String(this.runs++));
    // Some tools name a project after its folder, so that name is the same each time.
    const folder = join(parent, "project");
    mkdirSync(folder, { recursive: true });
    for (const copy of this.copies) this.copyInto(folder, copy);
    const file = join(folder, name);
    // A copy of the whole folder has brought the file along, and perhaps as read-only.
    rmSync(file, { force: true });
    writeFileSync(file, source);
    const run = await this.runner.run(command, folder, seconds);
    const outcome = run.failure ? run : { ...run, ...resultIn(file, name) };
    remove(parent);
    return outcome;
  }

  stopRun(): void {
    this.runner.stopRun();
  }

  close(): void {
    this.runner.endAll();
    remove(this.root);
  }

  /** Links are followed here, since a link in the copy would lead the tool back to the user's files. */
  private copyInto(folder: string, { original, name }: Copy): void {
    try {
      copyFollowingLinks(original, join(folder, name), this.root);
    } catch (error) {
      throw new Error(`cannot copy ${original}: ${causeOf(error)}.`);
    }
  }
}

function copyFollowingLinks(original: string, target: string, scratch: string): void {
  const stats = statSync(original, { throwIfNoEntry: false });
  if (stats?.isDirectory() && original !== scratch) {
    mkdirSync(target, { recursive: true });
    for (const name of readdirSync(original)) copyFollowingLinks(join(original, name), join(target, name), scratch);
  } else if (stats?.isFile()) {
    mkdirSync(dirname(target), { recursive: true });
    copyFileSync(original, target);
  }
}

/** A process that is being ended may still be writing there. */
const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
