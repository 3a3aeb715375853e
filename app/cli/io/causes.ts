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
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large for the limit on file size",
  EIO: "the device reported an input/output error",
  EBADF: "it is not open for that",
  EPIPE: "the pipe was closed before the end",
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

/** Why a file could not be read or written, in plain words. */
export const causeOf = (error: unknown): string => CAUSES[codeOf(error)] ?? (error as Error).message;
