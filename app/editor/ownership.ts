import type { Extension } from "@codemirror/state";
import { Decoration, hoverTooltip } from "@codemirror/view";
import type { Side } from "../shared/snapshot";
import { askCurrent } from "../state/engine";
import { pointAtComment, stopPointing } from "../state/pointing";
import { store } from "../state/store";
import { type Drawn, lined, marked, overlay } from "./overlay";
import { proseElement } from "./prose";

/** Tints each comment by its owner, and names the owner beside the first line of each run. */
const tints = overlay(["analysis"], async (view, inView) => {
  const comments = await askCurrent("owners", inView);
  const { doc } = view.state;
  let previous = { line: 0, label: "" };
  return comments?.flatMap((comment): Drawn => {
    const { label, tint } = comment.owner;
    const line = doc.lineAt(comment.from);
    const continues = previous.line === line.number - 1 && previous.label === label;
    previous = { line: line.number, label };
    const attributes = { "data-owner": label, class: `tint-${tint}` };
    const name = continues ? [] : [Decoration.line({ attributes }).range(line.from)];
    return [...name, ...marked(doc, comment, { class: `owned tint-${tint}` })];
  });
});

const ruleOnHover = hoverTooltip(
  async (_, offset) => {
    const comment = await askCurrent("commentAt", offset);
    if (!comment) return null;
    const create = () => {
      const dom = proseElement(comment.sentence, "rule-tip");
      return { dom, mount: () => pointAtComment(offset), destroy: () => queueMicrotask(stopPointing) };
    };
    return { pos: comment.from, end: comment.to, above: true, create };
  },
  { hoverTime: 150, hideOnChange: true },
);

const pointedAt = overlay(["pointed"], ({ state: { doc } }, inView) => {
  const { pointed } = store.getState();
  if (!pointed) return [];
  return pointed.spans.flatMap((span) => [
    ...lined(doc, span, inView, `line-${pointed.kind}`),
    ...marked(doc, span, { class: `pointed-${pointed.kind}` }),
  ]);
});

export const ownership: Extension = [tints, ruleOnHover, pointedAt];

/** Brackets the selected item together with the comments that it owns. */
export function selectedItem(side: Side): Extension {
  return overlay(["details"], ({ state: { doc } }, inView) => {
    const { details } = store.getState();
    if (details?.side !== side) return [];
    const exact = store.getState().selection.row !== null;
    return [
      ...[...details.spans, ...details.comments].flatMap((span) => lined(doc, span, inView, "line-selected")),
      ...(exact ? details.spans.flatMap((span) => marked(doc, span, { class: "selected-text" })) : []),
      ...details.comments.flatMap((span) => marked(doc, span, { class: "selected-comment" })),
    ];
  });
}
