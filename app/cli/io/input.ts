import { closeSync, fstatSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { LIMITS, SIZE_LIMIT } from "../../../engine/internal.js";
import { causeOf, codeOf } from "./causes.js";

export const STDIN = "-";

const PIECE_BYTES = 256 * 1024;

export const labelOf = (file: string): string => (file === STDIN ? "<stdin>" : file);

function* piecesOf(descriptor: number): Generator<Buffer> {
  for (;;) {
    const piece = Buffer.allocUnsafe(PIECE_BYTES);
    const size = readSync(descriptor, piece);
    if (!size) return;
    yield piece.subarray(0, size);
  }
}

/** Stops at the size limit, as a pipe may never end. */
async function collect(source: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of source) {
    pieces.push(piece);
    size += piece.length;
    if (size > LIMITS.sourceBytes) throw new Error(`it is larger than the limit of ${SIZE_LIMIT}`);
  }
  return Buffer.concat(pieces);
}

async function readFile(file: string): Promise<Buffer> {
  const descriptor = openSync(file, "r");
  return collect(piecesOf(descriptor)).finally(() => closeSync(descriptor));
}

/** Node's stream copes with terminals and with pipes that do not block, but takes a folder for an empty file. */
const readStdin = async (): Promise<Buffer> => collect(fstatSync(0).isDirectory() ? piecesOf(0) : process.stdin);

export function readBytes(file: string): Promise<Buffer> {
  return (file === STDIN ? readStdin() : readFile(file)).catch((error) => {
    throw new Error(`cannot read ${labelOf(file)}: ${causeOf(error)}.`);
  });
}

/** What a name leads to. A pipe is `other`, and so is what cannot be looked at: reading it will say why. */
export function kindOf(name: string): "file" | "folder" | "missing" | "other" {
  try {
    const stats = statSync(name);
    return stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "other";
  } catch (error) {
    return codeOf(error) === "ENOENT" ? "missing" : "other";
  }
}

/** Where a name leads, through every symbolic link. A name that leads nowhere is only made absolute. */
export function realPathOf(file: string): string {
  try {
    return file === STDIN ? file : realpathSync.native(file);
  } catch {
    return resolve(file);
  }
}

/** Each file once, under the first of its names. Otherwise `append` would run twice on a file and its link. */
export function distinct(files: readonly string[]): string[] {
  const byPath = new Map<string, string>();
  for (const file of files) {
    const path = realPathOf(file);
    if (!byPath.has(path)) byPath.set(path, file);
  }
  return [...byPath.values()];
}
