// All that the command prints goes through here, so that output which is cut short never ends in status 0.
import { fstatSync, writeFileSync } from "node:fs";
import { isatty } from "node:tty";
import { causeOf } from "./causes.js";

/** No character that a terminal would act on: messages quote file names and the files' own text. */
export const printable = (text: string): string => text.replace(/[^\t\n\P{Cc}]/gu, "·");

/** Standard output did not take all of a text. */
export class OutputError extends Error {}

const STDOUT = 1;
const STDERR = 2;

/** Settles once all of the text is written. */
async function write(descriptor: typeof STDOUT | typeof STDERR, text: string): Promise<void> {
  const stats = fstatSync(descriptor);
  // Node's stream for a file makes one call and ignores how much it wrote. This goes on until the end or an error.
  if (stats.isFile() || (stats.isCharacterDevice() && !isatty(descriptor))) return writeFileSync(descriptor, text);
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  // The callback gets the error too, but with no listener it would end the process.
  if (!stream.listenerCount("error")) stream.on("error", () => undefined);
  return new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
}

export async function print(text: string): Promise<void> {
  if (!text) return;
  await write(STDOUT, text).catch((error) => {
    throw new OutputError(`cannot write to standard output: ${causeOf(error)}.`);
  });
}

let asides: Promise<boolean> = Promise.resolve(false);

/** Writes to standard error. If that fails too, only the exit status is left to tell. */
export function printAside(text: string): void {
  if (!text) return;
  const earlier = asides;
  asides = write(STDERR, text).then(
    () => earlier,
    () => true,
  );
}

/** Waits for standard error, and says whether any of it was lost. */
export const hasLostAside = (): Promise<boolean> => asides;

export const complain = (problem: string): void => printAside(`tomlens: ${printable(problem)}\n`);
