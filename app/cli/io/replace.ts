import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { causeOf } from "./output.js";

export interface Replacement {
  file: string;
  before: string;
  after: string;
}

const WRITE_BITS = 0o222;
const MODE_BITS = 0o7777;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  // Only root may give a file away, but anyone may keep a group that they are in. -1 leaves the owner as it is.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      return;
    } catch {}
  }
}

/** A file's new text, written beside it and ready to take its place. */
class Staged {
  private readonly path: string;
  private readonly temporary: string;
  private readonly stats: fs.Stats;

  constructor(readonly replacement: Replacement) {
    this.stats = fs.statSync(replacement.file);
    if (!this.stats.isFile()) throw new Error("it is not a regular file");
    // A rename would get past a read-only mode, and so would root.
    if (!(this.stats.mode & WRITE_BITS)) throw new Error("it is read-only");
    // The real path, so that a symbolic link stays one.
    this.path = fs.realpathSync.native(replacement.file);
    fs.accessSync(this.path, fs.constants.W_OK);
    if (fs.readFileSync(this.path, "utf8") !== replacement.before) throw new Error("it has changed since it was read");
    this.temporary = join(dirname(this.path), `.tomlens-${randomBytes(6).toString("hex")}.tmp`);
  }

  write(text: string): void {
    const descriptor = this.create();
    try {
      fs.writeFileSync(descriptor, text);
      // In this order, because a change of owner clears the set-id bits.
      keepOwner(descriptor, this.stats);
      fs.fchmodSync(descriptor, this.stats.mode & MODE_BITS);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  swap(): void {
    fs.renameSync(this.temporary, this.path);
  }

  discard(): void {
    fs.rmSync(this.temporary, { force: true });
  }

  private create(): number {
    try {
      return fs.openSync(this.temporary, "wx", 0o600);
    } catch (error) {
      throw new Error(`no new file can be made in its folder, because ${causeOf(error)}`);
    }
  }
}

/** Gives a file its old text back, and says whether that worked. */
function restore(staged: Staged): boolean {
  try {
    staged.write(staged.replacement.before);
    staged.swap();
    return true;
  } catch {
    return false;
  }
}

/** Replaces the text of all the files or of none. A reader sees a file's old text or its new one, never a part. */
export function replaceAll(replacements: readonly Replacement[]): void {
  const staged: Staged[] = [];
  const swapped: Staged[] = [];
  let current: Replacement | undefined;
  // With a listener, a signal cannot end the process half-way.
  const ignore = () => undefined;
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    for (current of replacements) {
      const next = new Staged(current);
      staged.push(next);
      next.write(current.after);
    }
    for (const next of staged) {
      current = next.replacement;
      next.swap();
      swapped.push(next);
    }
  } catch (error) {
    const left = swapped.filter((each) => !restore(each)).map(({ replacement }) => replacement.file);
    for (const each of staged) each.discard();
    const outcome = left.length ? `These were written: ${left.join(", ")}.` : "Nothing was written.";
    throw new Error(`cannot write ${current?.file}: ${causeOf(error)}. ${outcome}`);
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}
