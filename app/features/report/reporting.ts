import type { Evidence } from "../../repro/comparison";
import { LONG_LINK } from "../../repro/link";
import { writeReport } from "../../repro/report";
import type { Snapshot } from "../../repro/snapshot";
import { ask, settled } from "../../session/client/engine";
import { copy } from "../../session/clipboard";
import { warn } from "../../session/notices";
import { currentLink, SMALLER } from "../../session/sharing";
import { snapshotOf, store } from "../../session/store";
import { askCompare } from "../compare/compare-line";

/** While Compare is open, a report is about the tool that is chosen there. */
async function evidenceFor(snapshot: Snapshot): Promise<Evidence | undefined> {
  if (snapshot.tab !== "compare") return undefined;
  const stopped: Evidence = {
    credit: undefined,
    chosen: undefined,
    others: [],
    omissions: [],
    hasResult: false,
    diff: "",
    expectedDiff: "",
    program: undefined,
  };
  const onFailure = (cause: string) => stopped.others.push(`The worker that ran ${snapshot.report.about} ${cause}.`);
  return (await askCompare((api) => api.evidenceOf(snapshot), onFailure)) ?? stopped;
}

async function currentReport(linking: Promise<string | undefined>): Promise<string> {
  await settled();
  const { analysis, name } = store.getState();
  const snapshot = snapshotOf(store.getState());
  const evidence = await evidenceFor(snapshot);
  const diffAgainst = async (against: "source" | "expected") =>
    analysis?.stale ? "" : ((await ask("unifiedDiff", { against, name })) ?? "");
  return writeReport({
    snapshot,
    link: await linking,
    encoding: analysis?.encoding ?? "UTF-8",
    problems: (analysis?.problems ?? []).map((it) => `${it.editor} line ${it.line}: ${it.code}: ${it.message}`),
    diff: evidence?.diff ?? (await diffAgainst("source")),
    expectedDiff: evidence?.expectedDiff ?? (await diffAgainst("expected")),
    evidence,
  });
}

export async function copyReport(): Promise<void> {
  const shortLink = currentLink().then((link) => (link && link.length <= LONG_LINK ? link : undefined));
  if ((await copy("report as Markdown", currentReport(shortLink))) && !(await shortLink)) {
    warn("output", "Copied the report without a link, which would be too long. Attach a file, or shrink it.", SMALLER);
  }
}
