import { useState } from "react";
import { useStore } from "zustand";
import { setOptions } from "../../session/editing";
import { featureStore } from "../../session/feature-store";
import { POLICIES, type PolicyName } from "../../shared/settings";
import { figure } from "../../shared/wording";
import { Choice } from "../../ui/parts/Choice";
import { useAnswer, usePage } from "../../ui/parts/hooks";
import { Prose } from "../../ui/parts/Prose";
import { FIRST_ROWS, VirtualList } from "../../ui/parts/VirtualList";
import BelongsTo from "./BelongsTo";
import { Row } from "./CommentRows";
import { POLICY_WORDS } from "./policy-words";
import { pressInComments } from "./selecting";
import type { CommentFilter, CommentRow, CommentsView } from "./types";

const NONE: Record<CommentFilter, string> = {
  all: "The source has no comments.",
  edited: "The edits do not move or remove any comment.",
  differing:
    "These edits do the same to every comment under all three policies. Remove or move an item that has one above it to see them differ.",
};

const settings = featureStore<Omit<CommentsView, "cursor">>(() => ({
  filter: "all",
  search: "",
  comparesPolicies: false,
}));

function togglePolicies(): void {
  settings.setState(({ comparesPolicies, filter }) => ({
    comparesPolicies: !comparesPolicies,
    filter: filter === "differing" ? "all" : filter,
  }));
}

/** Why a run has its owner, what became of it, and what the other policies on show would make of it. */
function storyOf({ verdicts, story }: CommentRow, policy: PolicyName): string {
  const chosen = verdicts[policy];
  const others = Object.entries(chosen ? verdicts : {}).flatMap(([name, { owner, fate }]) => {
    const differences = [
      owner.label !== chosen?.owner.label && `belong to \`${owner.label}\``,
      fate?.kind !== chosen?.fate?.kind && `be ${fate?.kind ?? "kept"}`,
    ].filter(Boolean);
    return differences.length ? `Under ${name} it would ${differences.join(" and ")}.` : [];
  });
  return [story, ...others].join(" ");
}

function Policies({ chosen }: { chosen: PolicyName }) {
  return (
    <fieldset className="policies" aria-label="Models of ownership">
      {POLICIES.map((name) => (
        <button key={name} type="button" aria-pressed={name === chosen} onClick={() => setOptions({ policy: name })}>
          {name} <span className="quiet">{POLICY_WORDS[name]}</span>
        </button>
      ))}
    </fieldset>
  );
}

export default function CommentsTab() {
  const policy = usePage((state) => state.options.policy);
  const cursor = usePage(({ selection }) => (selection.side === "source" ? selection.head : -1));
  const view = useStore(settings);
  const { filter, search, comparesPolicies } = view;
  const [window, setWindow] = useState(FIRST_ROWS);
  const page = useAnswer("comments", { ...view, cursor, window });
  if (!page) return null;
  const { all, edited, differing } = page.counts;
  const choices = {
    all: `All ${figure(all)}`,
    edited: `Moved or removed ${figure(edited)}`,
    ...(comparesPolicies && { differing: `Differs by policy ${figure(differing)}` }),
  };
  const hasColumns = Object.keys(page.rows[0]?.verdicts ?? {}).length > 1;
  return (
    <div className="pane comments">
      <div className="bar tools">
        <input
          type="search"
          aria-label="Search the comments"
          placeholder="Search"
          value={search}
          onChange={({ target }) => settings.setState({ search: target.value })}
        />
        <button type="button" aria-pressed={comparesPolicies} onClick={togglePolicies}>
          Three policies
        </button>
        <Choice
          label="Which runs of comments to list"
          choices={choices as Record<CommentFilter, string>}
          current={filter}
          onChoose={(chosen) => settings.setState({ filter: chosen })}
        />
      </div>
      {comparesPolicies && <Policies chosen={policy} />}
      {page.total ? (
        <VirtualList
          // The list measures its rows once.
          key={String(hasColumns)}
          role="listbox"
          aria-label="Each run of comments and its owner"
          className="list"
          page={page}
          rowHeight={hasColumns ? 66 : 48}
          onWindow={setWindow}
          onMove={(key) => pressInComments(view, key)}
        >
          {(row, place, index) => <Row key={index} row={row} place={place} policy={policy} />}
        </VirtualList>
      ) : (
        <p className="empty">{search.trim() ? "No comment or owner matches the search." : NONE[filter]}</p>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls where the pane is low */}
      <div className={page.current ? "story" : "story quiet"} tabIndex={0}>
        {page.current?.canBeCorrected && <BelongsTo offset={page.current.from} />}
        <p aria-live="polite">
          {page.current ? (
            <Prose text={storyOf(page.current, policy)} />
          ) : (
            "Select a comment to read more, or to give it another owner."
          )}
        </p>
      </div>
    </div>
  );
}
