// One judge for every result, ours among them.

import { audit, type Finding, formatPath, type Range } from "../../../../engine/index";
import { carrierOf, descend, excerpt, type Item } from "../../../../engine/internal";
import { FAULT_KINDS, type Fault, type FaultKind } from "../../../repro/comparison";
import type { Settings } from "../../../shared/settings";
import { ParsedText } from "../../../text/parsed-text";
import type { AskedData, Mismatch } from "./asked-data";
import { effectOf, isAboutData } from "./asked-findings";
import { rootOf } from "./requests";

/** What the edits ask for. The effects cost an audit a command, so they are worked out only when needed. */
export interface Asked {
  data: AskedData;
  effects(): Set<string>;
  /** Our engine's result. */
  ours: string;
}

/** A fault, with what it is about in words that do not change when the text around it is cut. */
export interface KnownFault extends Fault {
  subject: string;
}

function unasked(findings: Finding[], result: string, asked: Asked | undefined): Finding[] {
  if (!asked) return findings.filter(({ damage }) => damage);
  const aboutText = findings.filter((finding) => !isAboutData(finding));
  const effects = aboutText.length ? asked.effects() : undefined;
  return aboutText.filter((finding) => !effects?.has(effectOf(finding, result)));
}

/** An order that our own result does not have either was undone by a later edit, such as `convert`. */
function unmetOrders(result: Item, { data, ours }: Asked, options: Settings): Mismatch[] {
  const tables = data.misordered(result);
  const undone = new Set(
    tables.length ? data.misordered(rootOf(ours, options)).map(({ path }) => formatPath(path)) : [],
  );
  return tables.flatMap((item) => {
    const { path } = item;
    const message = `The keys of ${path.length ? excerpt(formatPath(path)) : "the document"} are not in the order asked for.`;
    return undone.has(formatPath(path)) ? [] : { message, path, item };
  });
}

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
    // A line of marks alone says nothing of which run this is.
    if (!/[\p{L}\p{N}]/u.test(run.subject)) Object.assign(run, { message: fault.message, subject: fault.subject });
  }
  return joined.map(({ owner: _, ...fault }) => fault);
}

/** The faults of a result, the gravest kind first. Without `asked`, any change of the data is taken to be meant. */
export function faultsOf(source: string, result: string, options: Settings, asked: Asked | undefined): KnownFault[] {
  const [old, made] = [new ParsedText(source, options), new ParsedText(result, options)];
  const placed = (before: Range | undefined, after: Range | undefined) => ({
    lines: 1,
    source: before && { from: before.from, to: before.to, line: old.lineOf(before.from) },
    resultLine: after && made.lineOf(after.from),
  });

  function toFault({ kind, message, path, before, after }: Finding) {
    const owner = formatPath(path);
    const comment = kind.startsWith("comment") && (before ? old.slice(before) : made.slice(after as Range)).trimEnd();
    const fault = {
      kind: kind as FaultKind,
      message,
      owner,
      subject: comment || withoutIndices(owner),
      ...placed(before, after),
    };
    if (kind !== "comment-removed") return fault;
    // Its owner looks removed, but was renamed, moved or replaced.
    return {
      ...fault,
      kind: "comment-lost" as const,
      message: `The comment ${excerpt(fault.subject)} of ${excerpt(owner)} was lost.`,
    };
  }

  const findings = audit(source, result, options);
  const faults = joinRuns(unasked(findings, result, asked).map(toFault));
  if (asked && findings[0]?.kind !== "invalid") {
    const resultRoot = rootOf(result, options);
    const unmet = [
      ...asked.data.mismatches(resultRoot).map((mismatch) => ({ kind: "data" as const, ...mismatch })),
      ...unmetOrders(resultRoot, asked, options).map((mismatch) => ({ kind: "reordered" as const, ...mismatch })),
    ];
    const root = unmet.length ? rootOf(source, options) : undefined;
    for (const { kind, message, path, item } of unmet) {
      const original = descend(root, path);
      const place = placed(original && carrierOf(original), carrierOf(item));
      faults.push({ kind, message, subject: withoutIndices(formatPath(path)), ...place });
    }
  }
  const position = ({ source, resultLine }: Fault) => source?.line ?? resultLine ?? 0;
  faults.sort((a, b) => position(a) - position(b));
  return FAULT_KINDS.flatMap(([kind]) => faults.filter((fault) => fault.kind === kind));
}

const withoutIndices = (path: string): string => path.replace(/\[\d+\]/g, "[]");
