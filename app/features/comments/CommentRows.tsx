import type { MouseEvent } from "react";
import { pointAtComment, stopPointing } from "../../session/pointing";
import { POLICIES, type PolicyName } from "../../shared/settings";
import type { RowPlace } from "../../ui/parts/VirtualList";
import { openOwnerMenu } from "./belongs-to";
import { selectComment } from "./selecting";
import type { CommentRow, Verdict } from "./types";

function Fate({ fate: { kind, edit } }: { fate: NonNullable<Verdict["fate"]> }) {
  return (
    <span className={`fate ${kind}`} title={`By edit ${edit}`}>
      {kind}
      <span className="if-room"> by edit {edit}</span>
    </span>
  );
}

/** Whose it is, why, and what happened to it. */
function Answers({ verdict: { owner, fate }, reason }: { verdict: Verdict; reason: string }) {
  return (
    <div className="answers">
      <span className={`owner tint-${owner.tint}`} title={owner.label}>
        <bdi>{owner.label}</bdi>
      </span>{" "}
      <span className="reason">{reason}</span> {fate ? <Fate fate={fate} /> : <span className="fate">kept</span>}
    </div>
  );
}

function Verdicts({
  verdicts,
  chosen,
  policy,
}: Pick<CommentRow, "verdicts"> & { chosen: Verdict; policy: PolicyName }) {
  return (
    <div className="verdicts">
      {POLICIES.map((name) => {
        const { owner, rule, fate } = verdicts[name] ?? chosen;
        return (
          <div key={name} className={name === policy ? `chosen tint-${owner.tint}` : undefined}>
            <span className="unseen">{name}: </span>
            <span className="owner" title={`${owner.label}, by the rule “${rule}”`}>
              {name !== policy && owner.label === chosen.owner.label ? <i>the same</i> : <bdi>{owner.label}</bdi>}
            </span>{" "}
            {fate ? <Fate fate={fate} /> : <span className="fate">{rule}</span>}{" "}
          </div>
        );
      })}
    </div>
  );
}

export function Row({ row, place, policy }: { row: CommentRow; place: RowPlace; policy: PolicyName }) {
  const { line, lines, text, verdicts, reason, canBeCorrected } = row;
  const [first, second] = Object.values(verdicts);
  // For a moment after the policy is changed, the row is still that of the one before.
  const chosen = verdicts[policy] ?? (first as Verdict);
  const offerOwners = (event: MouseEvent) => {
    if (!canBeCorrected) return;
    event.preventDefault();
    selectComment(row);
    void openOwnerMenu(row.from, { left: event.clientX, top: event.clientY, bottom: event.clientY });
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
    <div
      {...place}
      role="option"
      className="comment-row"
      onClick={(event) => ((event.target as Element).matches(".offer") ? offerOwners(event) : selectComment(row))}
      onContextMenu={offerOwners}
      onPointerEnter={() => pointAtComment(row.from)}
      onPointerLeave={stopPointing}
    >
      <div className="heading">
        <span className="text">{text}</span>{" "}
        {/* An option can hold no button. The keyboard has the one under the list. */}
        {canBeCorrected && <span className="offer" aria-hidden="true" />}
        <span className="quiet">{lines > 1 ? `lines ${line}–${line + lines - 1}` : `line ${line}`}</span>{" "}
      </div>
      {second ? (
        <Verdicts verdicts={verdicts} chosen={chosen} policy={policy} />
      ) : (
        <Answers verdict={chosen} reason={reason} />
      )}
    </div>
  );
}
