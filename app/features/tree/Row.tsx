import { type KeyboardEvent, type MouseEvent, memo, type PointerEvent, useLayoutEffect, useRef } from "react";
import { count } from "../../shared/wording";
import { Icon } from "../../ui/parts/Icon";
import type { RowPlace } from "../../ui/parts/VirtualList";
import { clickRow } from "./choosing";
import { startDragging } from "./dragging";
import { cancelTyping, finishTyping, startTyping } from "./gestures";
import { openMenu } from "./row-menu";
import { type Typing, treeState, useTree } from "./state";
import type { DropPlace, TreeRow } from "./types";

const INDENT = 14;
const MOST_INDENTS = 12;

export const indentOf = (level: number): number => Math.min(level - 1, MOST_INDENTS) * INDENT;

function Field({ typing }: { typing: Typing }) {
  const { row, part, text, takesFocus } = typing;
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (!takesFocus) return;
    input.current?.focus();
    input.current?.select();
  }, [takesFocus]);
  const onKeyDown = ({ key, nativeEvent }: KeyboardEvent) => {
    if (nativeEvent.isComposing) return;
    if (key === "Enter") finishTyping({ keepsFocus: true });
    else if (key === "Escape") cancelTyping();
  };
  return (
    <input
      ref={input}
      className={`in-place in-place-${part}`}
      style={{ marginLeft: part === "key" ? indentOf(row.level) : undefined }}
      aria-label={part === "key" ? `New key for ${row.label}` : `Value of ${row.label}`}
      spellCheck={false}
      autoCapitalize="off"
      enterKeyHint="done"
      value={text}
      onChange={({ target }) => treeState.setState({ typing: { ...typing, text: target.value }, problem: undefined })}
      onKeyDown={onKeyDown}
      // Going to another window, as to copy something, does not end the edit.
      onBlur={() => document.hasFocus() && finishTyping({ keepsFocus: false })}
    />
  );
}

type Looks = Omit<TreeRow, "from" | "to" | "ancestors" | "editable">;

/** A key moves the offsets of most rows, and changes the looks of few. */
const Cells = memo(({ level, expanded, label, kind, preview, comments, tint, change, was }: Looks) => (
  <>
    <span className="name" style={{ paddingLeft: indentOf(level) }}>
      <span className="twisty">{expanded !== undefined && <Icon name={expanded ? "down" : "right"} />}</span>
      <span className="label" title={label}>
        {label}
      </span>
    </span>{" "}
    <span className="kind">{change && change !== "within" ? change : kind}</span>{" "}
    <span className="preview">
      {preview} {was !== undefined && <span className="was">was {was}</span>}
    </span>{" "}
    {change === "within" && (
      <span className="dot" role="img" aria-label="has changes" title="Something within it is changed" />
    )}{" "}
    {comments > 0 && (
      <span className={`badge tint-${tint}`} title={`Owns ${count(comments, "comment")}`}>
        {comments} #
      </span>
    )}
  </>
));

interface Props {
  row: TreeRow;
  place: RowPlace;
  /** Where a dragged row would land, if this row shows that. */
  drop: { place: DropPlace; level: number } | undefined;
  rows(): readonly TreeRow[];
}

const isOn = ({ target }: MouseEvent, selector: string): boolean => !!(target as Element).closest(selector);

export function Row({ row, place, drop, rows }: Props) {
  const { from: _, to: __, ancestors: ___, editable, ...looks } = row;
  const { id, level, position, siblings, expanded, change, isCommentedOut } = row;
  const typing = useTree((state) => (state.typing?.row.id === id ? state.typing : undefined));
  const isMoving = useTree((state) => state.moving?.row.id === id);
  const canMove = !!editable && level > 1;
  const toggle = () => clickRow({ row, expand: expanded === undefined ? undefined : !expanded });
  const showMenu = ({ clientX, clientY }: MouseEvent) => openMenu({ left: clientX, top: clientY, bottom: clientY });

  const onClick = (event: MouseEvent) => {
    if (isOn(event, "input")) return;
    if (isOn(event, ".twisty")) return toggle();
    clickRow({ row });
    if (isOn(event, ".row-menu") || treeState.getState().moving) showMenu(event);
  };
  const onDoubleClick = (event: MouseEvent) => {
    if (isOn(event, "input, .twisty, .row-menu")) return;
    if (isOn(event, ".name") && startTyping(row, "key")) return;
    if ((expanded === undefined || isOn(event, ".preview")) && startTyping(row, "value")) return;
    toggle();
  };
  const onContextMenu = (event: MouseEvent) => {
    if (isOn(event, "input")) return;
    event.preventDefault();
    clickRow({ row });
    showMenu(event);
  };
  const onPointerDown = (event: PointerEvent) => {
    // Anywhere but on the grip, a finger scrolls the list.
    const grips = event.pointerType === "mouse" ? !isOn(event, "input") : isOn(event, ".grip");
    if (canMove && grips && !event.button) startDragging(event, row, rows);
  };
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the tree has the focus and the keys
    <div
      {...place}
      role="treeitem"
      className={`tree-row${isCommentedOut ? " commented-out" : ""}${isMoving ? " moving" : ""}`}
      data-id={id}
      data-change={change}
      aria-level={level}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={expanded}
      {...{ onClick, onDoubleClick, onContextMenu, onPointerDown }}
    >
      <Cells {...looks} />
      {/* The keyboard and screen readers have the menu key, and the Actions button under the tree. */}
      <span className="row-tools" aria-hidden="true">
        {place["aria-selected"] && canMove && (
          <span className="grip">
            <Icon name="grip" />
          </span>
        )}
        <span className="row-menu" title="Actions" />
      </span>
      {typing && <Field typing={typing} />}
      {drop && <span className={`drop drop-${drop.place}`} style={{ left: indentOf(drop.level) + 18 }} />}
    </div>
  );
}
