// How `tomlens FILE` hands its file to the page.

/** The parameter of the page's address that holds the secret. */
export const SECRET_PARAMETER = "file";
/** Holds the file's name, percent-encoded. */
export const NAME_HEADER = "Tomlens-File-Name";
/** Holds its path as it was typed, in the same way. A pipe has none. */
export const PATH_HEADER = "Tomlens-File-Path";

/** Where the file is, from the page. */
export const pathOfOpened = (secret: string): string => `opened/${secret}`;
