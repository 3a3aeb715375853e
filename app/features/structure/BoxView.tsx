import { memo } from "react";
import { count, figure } from "../../shared/wording";
import { Icon } from "../../ui/parts/Icon";
import { PAGE } from "./paging";
import type { Box, Duplicate } from "./types";

const CONTROL_SIGNS: Record<string, string> = { "\t": "tab", "\n": "↵", "\r": "CR" };

const signFor = (character: string) =>
  CONTROL_SIGNS[character] ?? `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

/** A string's own characters, with a sign for each that cannot be seen. */
function Characters({ text }: { text: string }) {
  if (!text) return <span className="sign">empty</span>;
  return [...text.matchAll(/(\p{Cc})|\P{Cc}+/gu)].map(({ 0: part, 1: control, index }) => (
    <span key={index}>
      {control ? <span className="sign">{signFor(control)}</span> : part}
      {control === "\n" && <br />}
    </span>
  ));
}

/** One item for the pages before those drawn, or after them. Picture turns to the index that it holds. */
function PageTurn({ box, first, words }: { box: Box; first: number; words: string }) {
  return (
    <div role="treeitem" className="page-turn" tabIndex={-1} data-page-of={box.id} data-first={first}>
      {words}
    </div>
  );
}

function BothPlaces({ duplicate: { first, second } }: { duplicate: Duplicate }) {
  return (
    <span className="both-places">
      <b>Defined twice</b>
      {[first, second].map(({ from, line, text }) => (
        <span key={from}>
          Line {figure(line)}: <code>{text}</code>
        </span>
      ))}
    </span>
  );
}

interface Props {
  box: Box;
  /** Its place among all of its siblings, drawn or not. */
  position: number;
  siblings: number;
  duplicates: readonly Duplicate[];
}

function Contents({ box, duplicates }: Pick<Props, "box" | "duplicates">) {
  const { first = 0, boxes = [] } = box.inside ?? {};
  const noun = box.type === "table" ? "key" : "slot";
  const end = first + boxes.length;
  return (
    // biome-ignore lint/a11y/useSemanticElements: these are a tree's items, and not a form's
    <div role="group" className="contents">
      {first > 0 && <PageTurn box={box} first={first - PAGE} words={count(first, `earlier ${noun}`)} />}
      {boxes.map((inner, index) => (
        <BoxView key={inner.key} box={inner} position={first + index + 1} siblings={box.size} duplicates={duplicates} />
      ))}
      {end < box.size && <PageTurn box={box} first={end} words={count(box.size - end, `more ${noun}`)} />}
    </div>
  );
}

function UnmemoisedBox({ box, position, siblings, duplicates }: Props) {
  const { id, key, type, value, size, inside } = box;
  const isContainer = type === "table" || type === "array";
  const isRoot = id === ".";
  const canFold = isContainer && size > 0 && !isRoot;
  const isSlot = typeof key === "number";
  const typeName = isRoot ? "root table" : type.replace("-", " ");
  const holds = isContainer ? (size ? count(size, type === "table" ? "key" : "slot") : "empty") : value;
  const name = isRoot ? "The whole file" : isSlot ? `slot ${key}` : key || '""';
  const twice = duplicates.find((duplicate) => duplicate.id === id);
  const warning = twice && `defined twice: lines ${figure(twice.first.line)} and ${figure(twice.second.line)}`;
  return (
    <div
      role="treeitem"
      className={`box ${isContainer ? "holder" : "leaf"} type-${type}${isSlot ? " slot" : ""}${twice ? " twice" : ""}`}
      tabIndex={-1}
      data-box={id}
      aria-label={[name, typeName, holds, warning].filter(Boolean).join(", ")}
      aria-expanded={canFold ? !!inside : undefined}
      aria-posinset={position}
      aria-setsize={siblings}
    >
      <div className="heading">
        <span className={isRoot ? "whole-file" : isSlot ? "number" : "key"}>{isSlot ? key : name}</span>
        {value !== undefined && (
          <span className="value">
            <Characters text={value} />
          </span>
        )}
        <span className="type">
          {typeName}
          {isContainer && (!inside || !size || size > PAGE) && ` · ${holds}`}
        </span>
        {canFold && (
          <span className="chevron" title={inside ? "Fold" : "Open"}>
            <Icon name={inside ? "down" : "right"} />
          </span>
        )}
        {twice && <BothPlaces duplicate={twice} />}
      </div>
      {inside && size > 0 && <Contents box={box} duplicates={duplicates} />}
    </div>
  );
}

function isSameBox(a: Box, b: Box): boolean {
  if (a.id !== b.id || a.type !== b.type || a.value !== b.value || a.size !== b.size) return false;
  if (!a.inside || !b.inside) return a.inside === b.inside;
  const { first, boxes } = b.inside;
  return a.inside.first === first && a.inside.boxes.every((inner, index) => isSameBox(inner, boxes[index] as Box));
}

/** Each key brings a whole new drawing from the worker, in which few boxes differ. */
export const BoxView = memo(
  UnmemoisedBox,
  (a, b) =>
    a.position === b.position &&
    a.siblings === b.siblings &&
    !a.duplicates.length &&
    !b.duplicates.length &&
    isSameBox(a.box, b.box),
);
