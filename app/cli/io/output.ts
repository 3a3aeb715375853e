/** No character that a terminal would act on: messages quote file names and the files' own text. */
export const printable = (text: string): string => text.replace(/[^\t\n\P{Cc}]/gu, "·");

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EPIPE: "the pipe was closed before the end",
};

/** Why a file could not be read or written, in plain words. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

/** Settles once the text is written. */
function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  // The callback gets the error too, but with no listener it would end the process.
  if (!stream.listenerCount("error")) stream.on("error", () => undefined);
  return new Promise((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
}

export async function print(text: string): Promise<void> {
  if (!text) return;
  await write(process.stdout, text).catch((error) => {
    throw new Error(`cannot write to standard output: ${causeOf(error)}.`);
  });
}

/** Writes to standard error. If that is closed too, only the exit status is left to tell. */
export function printAside(text: string): void {
  if (text) write(process.stderr, text).catch(() => undefined);
}

export const complain = (problem: string): void => printAside(`tomlens: ${printable(problem)}\n`);
