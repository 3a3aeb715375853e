// The faults of a result, where the edits say what was asked for.
import { type Finding, formatPath } from "../../../../engine/index";
import { carrierOf, descend, excerpt, type Item } from "../../../../engine/internal";
import { findingsIn, isAboutData, Judge, type KnownFault, withoutIndices } from "../../../repro/judge/faults";
import type { Settings } from "../../../shared/settings";
import type { AskedData, Mismatch } from "./asked-data";
import { effectOf } from "./asked-findings";
import { rootOf } from "./requests";

/** What the edits ask for. The effects cost an audit a command, so they are worked out only when needed. */
export interface Asked {
  data: AskedData;
  effects(): Set<string>;
  /** Our engine's result. */
  ours: string;
}

/** A comment line that became a setting. No field of a finding tells it from a comment that went with its owner. */
const isSwitched = ({ kind, message }: Finding): boolean =>
  kind === "comment-removed" && /was switched[^`]*$/.test(message);

function unasked(findings: Finding[], result: string, asked: Asked): Finding[] {
  const aboutText = findings.filter((finding) => !isAboutData(finding) && !isSwitched(finding));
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

export function faultsOf(source: string, result: string, options: Settings, asked: Asked): KnownFault[] {
  const judge = new Judge(source, result, options);
  const findings = findingsIn(source, result, options);
  if (findings[0]?.kind === "invalid") return judge.faults(findings);
  const resultRoot = rootOf(result, options);
  const unmet = [
    ...asked.data.mismatches(resultRoot).map((mismatch) => ({ kind: "data" as const, ...mismatch })),
    ...unmetOrders(resultRoot, asked, options).map((mismatch) => ({ kind: "reordered" as const, ...mismatch })),
  ];
  const root = unmet.length ? rootOf(source, options) : undefined;
  const unmetFaults = unmet.map(({ kind, message, path, item }) => {
    const original = descend(root, path);
    const place = judge.place(original && carrierOf(original), carrierOf(item));
    return { kind, message, subject: withoutIndices(formatPath(path)), ...place };
  });
  return judge.faults(unasked(findings, result, asked), unmetFaults);
}
