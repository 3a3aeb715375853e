// One file's new text, made ready so that putting it in place is quick and can be undone.
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { causeOf, codeOf } from "./causes.js";

export interface Replacement {
  file: string;
  /** Undefined for a file that is to be created. */
  before: string | undefined;
  after: string;
}

const WRITE_BITS = 0o222;
const MODE_BITS = 0o7777;
const PRIVATE = 0o600;

/** What a rename says when its target is a mount point, as a single file mounted into a container is. */
const IS_MOUNTED = /^(EBUSY|EXDEV)$/;
/** What a folder says when it takes no new file, though a file in it may be writable. */
const IS_CLOSED = /^(EACCES|EPERM|EROFS)$/;

const scratchIn = (folder: string, ending: string): string =>
  join(folder, `.tomlens-${randomBytes(6).toString("hex")}.${ending}`);

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  // Only root may give a file away, but anyone may keep a group that they are in. -1 leaves the owner as it is.
  for (const owner of [uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, gid);
      return;
    } catch {}
  }
}

/** Writes a text through to the disk, and closes the file. */
function fill(descriptor: number, text: string, finish?: () => void): void {
  try {
    fs.writeFileSync(descriptor, text);
    finish?.();
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The file is cut to size last, so that its old text still has room on a full disk. */
function overwrite(path: string, text: string): void {
  const descriptor = fs.openSync(path, "r+");
  fill(descriptor, text, () => fs.ftruncateSync(descriptor, Buffer.byteLength(text)));
}

/** Where a file that does not exist will be. Its name may be a symbolic link that leads nowhere yet. */
function pathToCreate(file: string): string {
  if (fs.statSync(file, { throwIfNoEntry: false })) throw new Error("it has been created since it was looked for");
  if (!fs.existsSync(dirname(file))) throw new Error("its folder does not exist");
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return file;
  return pathToCreate(resolve(fs.realpathSync.native(dirname(file)), fs.readlinkSync(file)));
}

/** The new text is written beside the file and renamed over it. Where that cannot be, the file is written in place. */
export class Staged {
  private readonly path: string;
  private readonly temporary: string;
  private readonly stats: fs.Stats | undefined;
  /** A copy of the old text, which is there only if the file is written in place. */
  copy: string | undefined;
  /** Whether the file may no longer hold its old text. */
  isTouched = false;

  constructor(readonly replacement: Replacement) {
    const { file, before } = replacement;
    if (before === undefined) this.path = pathToCreate(file);
    else {
      this.stats = fs.statSync(file);
      if (!this.stats.isFile()) throw new Error("it is not a regular file");
      // A rename would get past a read-only mode, and so would root.
      if (!(this.stats.mode & WRITE_BITS)) throw new Error("it is read-only");
      // The real path, so that a symbolic link stays one.
      this.path = fs.realpathSync.native(file);
      fs.accessSync(this.path, fs.constants.W_OK);
      if (fs.readFileSync(this.path, "utf8") !== before) throw new Error("it has changed since it was read");
    }
    this.temporary = scratchIn(dirname(this.path), "tmp");
  }

  /** Does all that can be done without touching the file. */
  prepare(): void {
    try {
      this.writeTemporary(this.replacement.after);
    } catch (error) {
      if (!IS_CLOSED.test(codeOf(error))) throw error;
      if (!this.stats) throw new Error(`no new file can be made in its folder, because ${causeOf(error)}`);
      this.keepCopyIn(tmpdir());
    }
  }

  commit(): void {
    if (!this.copy) {
      try {
        fs.renameSync(this.temporary, this.path);
      } catch (error) {
        if (!this.stats || !IS_MOUNTED.test(codeOf(error))) throw error;
        this.keepCopyIn(dirname(this.path));
      }
    }
    this.isTouched = true;
    if (this.copy) overwrite(this.path, this.replacement.after);
  }

  /** Gives the file its old text back, if that can be done. */
  undo(): void {
    const { before } = this.replacement;
    if (!this.isTouched) return;
    try {
      if (before === undefined) fs.unlinkSync(this.path);
      else if (this.copy) overwrite(this.path, before);
      else {
        this.writeTemporary(before);
        fs.renameSync(this.temporary, this.path);
      }
      this.isTouched = false;
    } catch {}
  }

  /** Removes what was made on the way. */
  discard({ keepCopy = false } = {}): void {
    for (const path of [this.temporary, keepCopy ? undefined : this.copy]) {
      if (path && fs.existsSync(path)) fs.rmSync(path, { force: true });
    }
  }

  private writeTemporary(text: string): void {
    const { stats } = this;
    const descriptor = fs.openSync(this.temporary, "wx", stats && PRIVATE);
    fill(descriptor, text, () => {
      if (!stats) return;
      // In this order, because a change of owner clears the set-id bits.
      keepOwner(descriptor, stats);
      fs.fchmodSync(descriptor, stats.mode & MODE_BITS);
    });
  }

  private keepCopyIn(folder: string): void {
    try {
      this.copy = scratchIn(folder, "bak");
      fill(fs.openSync(this.copy, "wx", PRIVATE), this.replacement.before ?? "");
    } catch (error) {
      throw new Error(`it must be written in place, and no copy can be kept in ${folder}, because ${causeOf(error)}`);
    }
  }
}
