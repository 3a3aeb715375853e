// One judge for every result: ours, a library's in Compare, and a real tool's in `tomlens repro`.
import { audit, type Finding, formatPath, type Range } from "../../../engine/index";
import { excerpt } from "../../../engine/internal";
import type { Settings } from "../../shared/settings";
import { ParsedText } from "../../text/parsed-text";
import { FAULT_KINDS, type Fault, type FaultKind } from "../comparison";

/** A fault, with what it is about in words that do not change when the text around it is cut. */
export interface KnownFault extends Fault {
  subject: string;
}

export const findingsIn = (source: string, result: string, options: Settings): Finding[] =>
  source === result ? [] : audit(source, result, { ...options, layout: true });

export const isAboutData = ({ kind }: Finding): boolean => ["added", "removed", "changed", "renamed"].includes(kind);

export const withoutIndices = (path: string): string => path.replace(/\[\d+\]/g, "[]");

export const isSameFault = (a: KnownFault, b: KnownFault): boolean => a.kind === b.kind && a.subject === b.subject;

/** Anonymise keeps the length of each word, so a fault that survives it stands on the same lines. */
export const placeOf = ({ kind, source, result }: Fault): string => `${kind} ${source?.line} ${result?.line}`;

/** Comment lines in a row that met the same fate are one fault. */
function joinRuns(faults: (KnownFault & { owner: string })[]): KnownFault[] {
  const joined: typeof faults = [];
  for (const fault of faults) {
    const run = joined.at(-1);
    const goesOn = run?.source && fault.source?.line === run.source.line + run.lines;
    if (
      !goesOn ||
      !run.source ||
      run.kind !== fault.kind ||
      run.owner !== fault.owner ||
      !fault.kind.startsWith("comment")
    ) {
      joined.push(fault);
      continue;
    }
    run.lines++;
    run.source.to = fault.source?.to as number;
    if (run.result && fault.result && fault.result.to > run.result.to) run.result.to = fault.result.to;
    // A line of marks alone says nothing of which run this is.
    if (!/[\p{L}\p{N}]/u.test(run.subject)) Object.assign(run, { message: fault.message, subject: fault.subject });
  }
  return joined.map(({ owner: _, ...fault }) => fault);
}

/** Turns what differs between a source and a result into faults. */
export class Judge {
  private readonly source: ParsedText;
  private readonly result: ParsedText;

  constructor(source: string, result: string, options: Settings) {
    this.source = new ParsedText(source, options);
    this.result = new ParsedText(result, options);
  }

  /** The place of a fault of one line, in each text that has it. */
  place(before: Range | undefined, after: Range | undefined): Pick<Fault, "lines" | "source" | "result"> {
    const placeIn = (parsed: ParsedText, range: Range | undefined) =>
      range && { from: range.from, to: range.to, line: parsed.lineOf(range.from) };
    return { lines: 1, source: placeIn(this.source, before), result: placeIn(this.result, after) };
  }

  /** The faults for some findings, and any others, with the gravest kind first. */
  faults(findings: readonly Finding[], others: readonly KnownFault[] = []): KnownFault[] {
    const position = ({ source, result }: Fault) => (source ?? result)?.line ?? 0;
    const faults = [...joinRuns(findings.map((finding) => this.faultFor(finding))), ...others];
    faults.sort((a, b) => position(a) - position(b));
    return FAULT_KINDS.flatMap(([kind]) => faults.filter((fault) => fault.kind === kind));
  }

  private faultFor({ kind, message, path, before, after }: Finding): KnownFault & { owner: string } {
    const owner = formatPath(path);
    const fault = { kind: kind as FaultKind, message, owner, ...this.place(before, after) };
    if (kind === "invalid") return { ...fault, subject: message.replace(/`[^`]*`|\d+/g, "") };
    if (!kind.startsWith("comment")) return { ...fault, subject: withoutIndices(owner) };
    const subject = (before ? this.source.slice(before) : this.result.slice(after as Range)).trimEnd();
    if (kind !== "comment-removed") return { ...fault, subject };
    // Its owner looks removed, but was renamed, moved or replaced.
    const lost = `The comment ${excerpt(subject)} of ${excerpt(owner)} was lost.`;
    return { ...fault, subject, kind: "comment-lost", message: lost };
  }
}

/** The faults of a result where nothing says what the tool was asked to do, so any change of data is taken as meant. */
export function damageIn(source: string, result: string, options: Settings): KnownFault[] {
  return new Judge(source, result, options).faults(findingsIn(source, result, options).filter(({ damage }) => damage));
}
