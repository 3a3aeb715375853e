// Finds the least that a program can assert so that it fails on a fault. A mended tool need not write our very bytes,
// so a check on the whole text would never pass.
import { mapOffset } from "../../../../engine/internal";
import type { Check } from "../../../repro/export/program";
import type { KnownFault } from "../../../repro/judge/faults";
import type { Span } from "../../../shared/spans";
import { rawLineStart } from "../../../shared/text-lines";
import { changesBetween } from "../../../text/line-diff";

/** How many lines on each side of a fault a check may take in. */
const MOST_CONTEXT = 6;

const withoutCr = (text: string) => text.replaceAll("\r", "");
const timesIn = (text: string, snippet: string) => text.split(snippet).length - 1;

/** The lines of a span, then those with a line more below or above, and so on. Line breaks around them pin the indentation. */
function surroundings(text: string, span: Span): string[] {
  const endOfLine = (at: number) => text.indexOf("\n", at) + 1 || text.length;
  let [from, to] = [rawLineStart(text, span.from), endOfLine(Math.max(span.from, span.to - 1))];
  const cut = (start: number, end: number) => withoutCr(text.slice(Math.max(0, start - 1), end));
  const snippets = [cut(from, to).trim(), cut(from, to)];
  for (let more = 0; more < MOST_CONTEXT; more++) {
    const [above, below] = [rawLineStart(text, from - 1), endOfLine(to)];
    snippets.push(cut(from, below), cut(above, to), cut(above, below));
    [from, to] = [above, below];
  }
  return snippets;
}

function countCheck(text: string, wanted: string, result: string): Check | undefined {
  const [times, actual] = text ? [timesIn(wanted, text), timesIn(result, text)] : [0, 0];
  return times === actual ? undefined : { kind: times > actual ? "at-least" : "at-most", text, times };
}

function edgeCheck(kind: "start" | "end", text: string, wanted: string, result: string): Check | undefined {
  const [isWanted, isThere] = [wanted, result].map((each) =>
    kind === "start" ? each.startsWith(text) : each.endsWith(text),
  );
  return isWanted === isThere ? undefined : { kind, text, isWanted: !isThere };
}

function checkAgainst(wanted: string, fault: KnownFault, source: string, result: string): Check | undefined {
  if (fault.kind === "byte-order-mark") return edgeCheck("start", "\uFEFF", wanted, result);
  if (fault.kind === "line-endings") {
    const isAtEnd = (fault.source?.to ?? 0) >= source.length - 1;
    return (isAtEnd && edgeCheck("end", "\n", wanted, result)) || countCheck("\r\n", wanted, result);
  }
  const changes = changesBetween(source, wanted);
  const inWanted = fault.source && {
    from: mapOffset(fault.source.from, changes, 1),
    to: mapOffset(fault.source.to, changes, -1),
  };
  const [right, wrong] = [
    inWanted ? surroundings(wanted, inWanted) : [],
    fault.result ? surroundings(result, fault.result) : [],
  ];
  // The shortest come first, since they ask the least of a mended tool.
  const snippets = Array.from(right.length ? right : wrong, (_, at) => [right[at] ?? "", wrong[at] ?? ""]).flat();
  if (fault.kind.startsWith("comment")) snippets.unshift(fault.subject);
  const [plainWanted, plainResult] = [withoutCr(wanted), withoutCr(result)];
  return snippets.map((snippet) => countCheck(snippet, plainWanted, plainResult)).find(Boolean);
}

/** `wanted` is what the tool should have written. Where that has the fault too, the source stands in for it. */
export function checkFor(fault: KnownFault, source: string, result: string, wanted: string): Check {
  return (
    checkAgainst(wanted, fault, source, result) ??
    checkAgainst(source, fault, source, result) ?? { kind: "differs", text: withoutCr(result) }
  );
}
