// The line endings, the byte-order mark and the final newline.
import type { Draft } from "./draft.js";

/** Each gives the style that a text has, if it has one. */
const STYLE_OF: readonly ((text: string) => string | undefined)[] = [
  (text) => (text[0] === "\uFEFF" ? "bom" : "no-bom"),
  (text) => (/^\uFEFF?$/.test(text) ? undefined : text.endsWith("\n") ? "final-newline" : "no-final-newline"),
  (text) => {
    if (!text.includes("\r")) return text.includes("\n") ? "lf" : undefined;
    return /(?<!\r)\n/.test(text) ? "mixed" : "crlf";
  },
];

function fitStyles(draft: Draft, except?: string): void {
  for (const styleOf of STYLE_OF) {
    const [current, wanted] = [styleOf(draft.text), styleOf(draft.target.source.text.toString())];
    if (current && wanted && wanted !== "mixed" && wanted !== except && current !== wanted)
      draft.run(`style . ${wanted}`);
  }
}

/** Before other commands, so that their new lines end in the right way. Those may yet leave a blank line at the end. */
export const startEncoding = (draft: Draft): void => fitStyles(draft, "no-final-newline");

export const finishEncoding = (draft: Draft): void => fitStyles(draft);
