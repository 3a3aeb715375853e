import { useState } from "react";
import { setOptions } from "../../session/editing";
import { pointAtComment, stopPointing } from "../../session/pointing";
import { POLICIES, type PolicyName } from "../../shared/settings";
import { figure } from "../../shared/wording";
import { Choice } from "../../ui/parts/Choice";
import { useAnswer, usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { FIRST_ROWS, type RowPlace, VirtualList } from "../../ui/parts/VirtualList";
import { POLICY_WORDS } from "./policy-words";
import { pressInComments, selectComment } from "./selecting";
import type { CommentFilter, CommentRow } from "./types";

const NONE: Record<CommentFilter, string> = {
  all: "The source has no comments.",
  edited: "The edits do not move or remove any comment.",
  differing:
    "These edits do the same to every comment under all three policies. Remove or move an item that has one above it to see them differ.",
};

function Row({ row, place, policy }: { row: CommentRow; place: RowPlace; policy: PolicyName }) {
  const { line, lines, text, verdicts } = row;
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and the keys
    <div
      {...place}
      role="option"
      className="comment-row"
      onClick={() => selectComment(row)}
      onPointerEnter={() => pointAtComment(row.from)}
      onPointerLeave={stopPointing}
    >
      <div className="heading">
        <span className="text">{text}</span>{" "}
        <span className="quiet">{lines > 1 ? `lines ${line}–${line + lines - 1}` : `line ${line}`}</span>{" "}
      </div>
      <div className="verdicts">
        {POLICIES.map((name) => {
          const { owner, rule, fate } = verdicts[name];
          return (
            <div key={name} className={name === policy ? `chosen tint-${owner.tint}` : undefined}>
              <span className="unseen">{name}: </span>
              <span className="owner" title={`${owner.label}, by the rule “${rule}”`}>
                {name !== policy && owner.label === verdicts[policy].owner.label ? (
                  <i>the same</i>
                ) : (
                  <bdi>{owner.label}</bdi>
                )}
              </span>{" "}
              {fate ? (
                <span className={`fate ${fate.kind}`} title={`By edit ${fate.line}`}>
                  {fate.kind}
                  <span className="if-room"> by edit {fate.line}</span>
                </span>
              ) : (
                <span className="fate">{rule}</span>
              )}{" "}
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** Why a run has its owner, what became of it, and what the other policies would make of it. */
function Story({ row: { verdicts, story }, policy }: { row: CommentRow; policy: PolicyName }) {
  const others = POLICIES.flatMap((name) => {
    const { owner, fate } = verdicts[name];
    const differences = [
      owner.label !== verdicts[policy].owner.label && `belong to \`${owner.label}\``,
      fate?.kind !== verdicts[policy].fate?.kind && `be ${fate?.kind ?? "kept"}`,
    ].filter(Boolean);
    return differences.length ? `Under ${name} it would ${differences.join(" and ")}.` : [];
  });
  return <Prose text={[story, ...others].join(" ")} />;
}

export default function CommentsTab() {
  const policy = usePage((state) => state.options.policy);
  const cursor = usePage(({ selection }) => (selection.side === "source" ? selection.head : -1));
  const [filter, setFilter] = useState<CommentFilter>("all");
  const [window, setWindow] = useState(FIRST_ROWS);
  const page = useAnswer("comments", { filter, cursor, window });
  if (!page) return null;
  const { all, edited, differing } = page.counts;
  const choices = {
    all: `All ${figure(all)}`,
    edited: `Moved or removed ${figure(edited)}`,
    differing: `Differs by policy ${figure(differing)}`,
  };
  return (
    <div className="pane comments">
      <div className="bar tools">
        <Choice label="Which runs of comments to list" choices={choices} current={filter} onChoose={setFilter} />
      </div>
      <fieldset className="policies" aria-label="Models of ownership">
        {POLICIES.map((name) => (
          <button key={name} type="button" aria-pressed={name === policy} onClick={() => setOptions({ policy: name })}>
            {name} <span className="quiet">{POLICY_WORDS[name]}</span>
          </button>
        ))}
      </fieldset>
      {page.total ? (
        <VirtualList
          role="listbox"
          aria-label="Each run of comments and its owner"
          className="list"
          page={page}
          rowHeight={66}
          onWindow={setWindow}
          onMove={(key) => pressInComments(filter, key)}
        >
          {(row, place, index) => <Row key={index} row={row} place={place} policy={policy} />}
        </VirtualList>
      ) : (
        <p className="empty">{NONE[filter]}</p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls where the pane is low */}
      <p className={page.current ? "story" : "story quiet"} aria-live="polite" tabIndex={0}>
        {page.current ? (
          <Story row={page.current} policy={policy} />
        ) : (
          "Select a comment to read why it has its owner, and what became of it."
        )}
      </p>
    </div>
  );
}
