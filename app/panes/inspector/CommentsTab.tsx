import { useState } from "react";
import type { CommentFilter, CommentRow } from "../../shared/protocol";
import { POLICIES, type PolicyName } from "../../shared/snapshot";
import { figure } from "../../shared/wording";
import { setOptions } from "../../state/editing";
import { pointAtComment, pressInComments, selectComment, stopPointing } from "../../state/pointing";
import { useAnswer, usePage } from "../hooks";
import { Choice } from "../parts/Choice";
import { Prose } from "../parts/Prose";
import { FIRST_ROWS, type RowPlace, VirtualList } from "../parts/VirtualList";

const LIKE: Record<PolicyName, string> = { paragraph: "the default", prefix: "as toml_edit", container: "as tomlkit" };
const NONE: Record<CommentFilter, string> = {
  all: "The source has no comments.",
  disagreements: "The three policies agree on every owner.",
  edited: "The edits move and remove no comment.",
};

function Row({ row, place, policy }: { row: CommentRow; place: RowPlace; policy: PolicyName }) {
  const { line, text, verdicts, disagree, fate } = row;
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
        <span className="quiet">{line}</span> <span className="text">{text}</span>{" "}
        {disagree && <span title="The policies disagree">≠</span>}{" "}
        <span className={`fate ${fate.kind}`}>
          {fate.kind}
          {fate.line && ` by edit ${fate.line}`}
        </span>
      </div>
      <div className="verdicts">
        {POLICIES.map((name) => (
          <div key={name} className={name === policy ? `chosen tint-${verdicts[name].owner.tint}` : undefined}>
            <span className="unseen">{name}: </span>
            <span className="owner" title={verdicts[name].owner.label}>
              <bdi>{verdicts[name].owner.label}</bdi>
            </span>{" "}
            <span className="quiet">{verdicts[name].rule}</span>{" "}
          </div>
        ))}
      </div>
    </div>
  );
}

function Story({ row: { verdicts, fate }, policy }: { row: CommentRow; policy: PolicyName }) {
  const others = POLICIES.filter((name) => verdicts[name].owner.label !== verdicts[policy].owner.label);
  const owners = others.map((name) => `Under ${name} it would belong to \`${verdicts[name].owner.label}\`.`);
  return <Prose text={[verdicts[policy].sentence, fate.sentence, ...owners].join(" ")} />;
}

export function CommentsTab() {
  const policy = usePage((state) => state.options.policy);
  const cursor = usePage(({ selection }) => (selection.side === "source" ? selection.head : -1));
  const [filter, setFilter] = useState<CommentFilter>("all");
  const [window, setWindow] = useState(FIRST_ROWS);
  const page = useAnswer("comments", { filter, cursor, window });
  if (!page) return null;
  const { all, disagreements, edited } = page.counts;
  const choices = {
    all: `All ${figure(all)}`,
    disagreements: `Disagreements ${figure(disagreements)}`,
    edited: `Moved or removed ${figure(edited)}`,
  };
  return (
    <div className="pane">
      <div className="bar tools">
        <Choice label="Which to list" choices={choices} current={filter} onChoose={setFilter} />
      </div>
      <div className="policies">
        {POLICIES.map((name) => (
          <button key={name} type="button" aria-pressed={name === policy} onClick={() => setOptions({ policy: name })}>
            {name} <span className="quiet">{LIKE[name]}</span>
          </button>
        ))}
      </div>
      {page.total ? (
        <VirtualList
          role="listbox"
          aria-label="Each comment and its owner"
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
      <p className="story" aria-live="polite">
        {page.current ? (
          <Story row={page.current} policy={policy} />
        ) : (
          "Select a comment to read why it has its owner, and what became of it."
        )}
      </p>
    </div>
  );
}
