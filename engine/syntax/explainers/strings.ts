// Strings that end too late, too early or never, and their escapes.
import { type Diagnostic, excerpt } from "../../base/errors.js";
import { basicString, spellString } from "../../values/strings.js";
import { change, error, leadOf, restOfLine } from "./parts.js";

/** What may follow a string on its line, outside brackets and within them. */
const ENDS_LINE = String.raw`\s*;?(?:\s+#|\s*$)`;
const ENDS_ENTRY = String.raw`\s*[,\]}]|${ENDS_LINE}`;

/** Where a quote of another kind was meant to close the text, as in `"abc'` but not in `"say 'hi'`; or -1. */
function wrongCloser(body: string, inBrackets: boolean): number {
  const at = body.search(new RegExp(`["'“”‘’](?=${inBrackets ? ENDS_ENTRY : ENDS_LINE})`));
  return at < 0 || /(?:^|\W)["']\w|[“‘„]/.test(body.slice(0, at)) || body[at - 1] === "\\" ? -1 : at;
}

export function unclosedString(text: string, from: number, to: number): Diagnostic {
  const spelled = text.slice(from, to).trimEnd();
  const quotes = /^(?:"""|'''|.)/.exec(spelled)?.[0] ?? "";
  const message = `This string has no closing ${quotes}${quotes[1] ? "" : " on its line"}.`;
  const closeAt = (start: number, end = start): Diagnostic =>
    error("unclosed-string", message, from, to, "Close it", change(start, end, quotes));
  const start = from + quotes.length;
  let end = from + spelled.length;
  // A long string may end with too few quotes, or with three of the other kind.
  const partial = new RegExp(`(?:"""|'''|${quotes[0]}{0,2})$`).exec(text.slice(Math.max(start, end - 3), end));
  if (quotes[1]) return closeAt(end - (partial?.[0].length ?? 0), end);
  const lead = leadOf(text, from);
  // What follows a key, and in brackets the punctuation at the end of the line, was meant to stay outside.
  if (!/[=[{,]/.test(lead) && /^.[^=]*= *\S/.test(spelled) && !/,$/.test(spelled)) end = from + spelled.indexOf("=");
  const inBrackets = !/^[^[{]*=[ \t]*$/.test(lead);
  const wrong = wrongCloser(restOfLine(text, start).slice(0, end - start), inBrackets);
  if (wrong >= 0) return closeAt(start + wrong, start + wrong + 1);
  while (inBrackets && /[,\]} ]/.test(text.charAt(end - 1))) end--;
  return closeAt(end);
}

/** For text at `at` after a string that a quote within it has ended: `'it's'`, `"say "hi" now"`. */
export function innerQuote(text: string, at: number, inBrackets: boolean): Diagnostic | undefined {
  const lead = leadOf(text, at);
  const [, head, quote = ""] = /(?:^|[=[{,])\s*((["'])(?:(?!\2).)*\2\s*)$/.exec(lead) ?? [];
  const rest = restOfLine(text, at);
  const tail =
    head && new RegExp(`^(?![${quote}“”‘’;]|//).*?${quote}(?=${inBrackets ? ENDS_ENTRY : ENDS_LINE})`).exec(rest)?.[0];
  // In `"x" b = "y"` the quotes pair up, and something else is wrong.
  const isGlued = lead.endsWith(quote) && !/^[\w.-]*\s*=/.test(rest);
  if (!tail || !(isGlued || tail.split(quote).length % 2 === 0)) return undefined;
  const body = (head + tail).slice(1, -1);
  const [advice, spelling] =
    quote === "'"
      ? ["Single quotes cannot hold an apostrophe: use double quotes.", basicString(body)]
      : [
          'Write \\" for a quote that is part of it.',
          `"${body.replace(/\\.|"/g, (found) => (found[1] ? found : '\\"'))}"`,
        ];
  const whole = change(at - head.length, at + tail.length, spelling);
  const message = `The string ends at the quote before ${excerpt(tail)}. ${advice}`;
  return error("unexpected-text", message, at, whole.to, `Write ${excerpt(spelling)}`, whole);
}

export function badEscape(text: string, from: number, at: number): Diagnostic {
  const sequence = /^\\[^\r\n]?/u.exec(text.slice(at, at + 3))?.[0] ?? "";
  const message = `${excerpt(sequence)} is not a valid escape. For a backslash, as in a Windows path, use single quotes or write \\\\.`;
  const body = /^"([^"]+)"(?=\s*(?:[,\]}=.#]|$))/.exec(restOfLine(text, from))?.[1];
  // Where some backslashes are doubled already, single quotes would keep them so.
  const literal = body && from + body.length >= at && !/.\\\\/.test(body) && spellString(body, "literal");
  const fix = literal ? change(from, from + literal.length, literal) : change(at, at, "\\");
  return error("bad-escape", message, at, at + sequence.length, literal ? "Use single quotes" : "Write \\\\", fix);
}
