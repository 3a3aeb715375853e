/** Made once and on first use: making one takes long enough to show in a keystroke, or in the command's start. */
let grouping: Intl.NumberFormat | undefined;

/** With commas between thousands. */
export function figure(amount: number): string {
  grouping ??= new Intl.NumberFormat("en");
  return grouping.format(amount);
}

/** "1 line", "2,000 lines". */
export const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${figure(amount)} ${amount === 1 ? noun : plural}`;

/** What became of a text's comments. One that moved is kept too. */
export function commentTally({ kept, moved, removed }: Record<"kept" | "moved" | "removed", number>): string {
  const left = kept + moved;
  if (!left) return removed ? `${count(removed, "comment")} removed` : "no comments";
  const stay = `${count(left, "comment")} kept${moved ? ` (${figure(moved)} moved)` : ""}`;
  return removed ? `${stay}, ${figure(removed)} removed` : stay;
}

/** The start of a text, on one line. */
export function shorten(text: string, length: number): string {
  const start = text.slice(0, length * 4).replace(/\s*\n\s*/g, " ");
  const isWhole = text.length <= length * 4 && start.length <= length;
  return isWhole ? start : `${start.slice(0, length - 1).replace(/\p{Cs}$/u, "")}…`;
}

/** Splits words in which backticks mark code. */
export const proseParts = (text: string): { at: number; text: string; isCode: boolean }[] =>
  [...text.matchAll(/`([^`]+)`|`?[^`]+|`/g)].map(({ 0: whole, 1: code, index: at }) => ({
    at,
    text: code ?? whole,
    isCode: !!code,
  }));
