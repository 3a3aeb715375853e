/** The start of the line that `at` is in. Unlike the engine's lines, the first includes a byte-order mark. */
export const rawLineStart = (text: string, at: number): number => (at > 0 ? text.lastIndexOf("\n", at - 1) + 1 : 0);

/** Each with its line ending. */
export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
