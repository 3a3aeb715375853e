import { useEffect, useRef, useState } from "react";
import { CHECKS, FAULT_KINDS, type Fault, type FaultKind, type Verdict } from "../../repro/comparison";
import { goTo } from "../../session/editing";
import { bringForward } from "../../session/front";
import { stopPointing } from "../../session/pointing";
import { openDialog, store } from "../../session/store";
import type { Span } from "../../shared/spans";
import { count, figure } from "../../shared/wording";
import { usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { selectComment } from "../comments/selecting";
import { chooseFault } from "./chosen-fault";
import { Excerpt } from "./Excerpt";

const FIRST_FAULTS = 3;
const MORE_FAULTS = 50;

/** The focus stays here, so that one finding after another can be looked at. */
function showInSource({ from, to }: Span, isLost: boolean): void {
  bringForward("inspector", "source");
  selectComment({ from, to });
  store.setState({ pointed: { kind: isLost ? "removal" : "owner", spans: [{ from, to }] } });
}

/** `scrollIntoView` would also scroll a course page that embeds this one. */
function scrollWithinPane(row: HTMLElement): void {
  let pane = row.parentElement;
  while (pane && getComputedStyle(pane).overflowY !== "auto") pane = pane.parentElement;
  if (!pane) return;
  const [inner, outer] = [row.getBoundingClientRect(), pane.getBoundingClientRect()];
  pane.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom));
}

interface Props {
  verdict: Verdict;
  /** Whether its offsets are those of the texts as they are now. */
  isCurrent: boolean;
}

function FaultRow({ fault, index, verdict, isCurrent }: Props & { fault: Fault; index: number }) {
  const { kind, message, lines, source, result } = fault;
  const isChosen = usePage(({ report }) => report.fault?.kind === kind && report.fault.index === index);
  const row = useRef<HTMLLIElement>(null);
  // A link opens on its finding, but typing must not lead back to it.
  useEffect(() => {
    if (!isChosen || document.activeElement?.closest(".cm-editor")) return;
    if (row.current) scrollWithinPane(row.current);
    if (source && isCurrent) showInSource(source, kind === "comment-lost");
    return stopPointing;
  }, [isChosen]);
  return (
    <li ref={row}>
      <button
        type="button"
        aria-pressed={isChosen}
        onClick={() => chooseFault(isChosen ? null : { kind, index, message })}
      >
        <span className="where">{source ? `Line ${source.line}` : result && `New line ${result.line}`}</span>{" "}
        <span>
          <Prose text={message} /> {lines > 1 && <span className="quiet">({count(lines, "line")})</span>}
        </span>
      </button>
      {isChosen && (
        <div className="chosen">
          <Excerpt diff={verdict.diffs[kind === "unexpected" ? "wanted" : "source"].lines} fault={fault} />
          <button type="button" className="outlined" onClick={() => openDialog("shrink")}>
            Shrink to this finding
          </button>
        </div>
      )}
    </li>
  );
}

function FaultGroup({ kind, heading, ...props }: Props & { kind: FaultKind; heading: string }) {
  const chosen = usePage(({ report }) => (report.fault?.kind === kind ? report.fault.index : 0));
  const [wanted, setWanted] = useState(FIRST_FAULTS);
  const shown = Math.max(wanted, chosen + 1);
  const faults = props.verdict.faults.filter((fault) => fault.kind === kind);
  const total = props.verdict.totals[kind] ?? 0;
  return (
    <div className="faults">
      <h3>
        {heading} {total > 1 && <span className="quiet">{figure(total)}</span>}
      </h3>
      <ul>
        {faults.slice(0, shown).map((fault, index) => (
          <FaultRow key={index} fault={fault} index={index} {...props} />
        ))}
      </ul>
      {shown < faults.length ? (
        <button type="button" className="link" onClick={() => setWanted(shown + MORE_FAULTS)}>
          Show {Math.min(MORE_FAULTS, faults.length - shown)} more
        </button>
      ) : (
        total > faults.reduce((sum, { lines }) => sum + lines, 0) && (
          <p className="quiet">Only the first {faults.length} are listed.</p>
        )
      )}
    </div>
  );
}

function Passed({ verdict: { totals, isDataJudged, wanted } }: { verdict: Verdict }) {
  const passed = CHECKS.filter(
    ({ kinds }) =>
      !Object.keys(kinds).some((kind) => kind in totals) &&
      (isDataJudged || !kinds.data) &&
      (wanted?.origin === "expected" || !kinds.unexpected),
  );
  return (
    <ul className="passed" aria-label="Checks passed">
      {passed.map(({ passed }) => (
        <li key={passed}>{passed}</li>
      ))}
    </ul>
  );
}

export function VerdictView(props: Props) {
  const { verdict, isCurrent } = props;
  const { outcome, omissions, totals } = verdict;
  return (
    <>
      {outcome === "judged" && !totals.invalid && <Passed verdict={verdict} />}
      {!verdict.isDataJudged && (
        <p className="quiet">To have the data judged too, write in Edits what the tool was asked to do.</p>
      )}
      {outcome === "unjudged" && <p>tomlens cannot read the source, so it cannot judge this output.</p>}
      {omissions.length > 0 && (
        <div className="faults omissions">
          <h3>Not run as written</h3>
          <ul>
            {omissions.slice(0, MORE_FAULTS).map((omission) => (
              <li key={omission.from}>
                <button type="button" onClick={() => isCurrent && goTo("edits", omission)}>
                  <span className="where">Edit {omission.line}</span>{" "}
                  <span>
                    <Prose text={omission.message} />
                  </span>
                </button>
              </li>
            ))}
          </ul>
          {omissions.length > MORE_FAULTS && (
            <p className="quiet">And {figure(omissions.length - MORE_FAULTS)} more.</p>
          )}
        </div>
      )}
      {FAULT_KINDS.map(
        ([kind, heading]) => kind in totals && <FaultGroup key={kind} kind={kind} heading={heading} {...props} />,
      )}
    </>
  );
}
