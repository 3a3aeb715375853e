import type { Extension, Line, Text } from "@codemirror/state";
import { Decoration, hoverTooltip } from "@codemirror/view";
import { askingOverlay, type Drawn, type InView, lined, marked, overlay } from "../../editor/overlay";
import { proseElement } from "../../editor/prose";
import { askCurrent } from "../../session/client/engine";
import { pointAtComment, stopPointing } from "../../session/pointing";
import { store } from "../../session/store";
import type { OwnedRun } from "./types";

/** A label takes no room, so it goes on a line that leaves it some. */
const SHORT_LINE = 40;

function labelledLine(doc: Text, first: number, last: number): Line {
  const lines = Array.from({ length: Math.min(last - first + 1, 8) }, (_, nth) => doc.line(first + nth));
  return lines.reduce((best, line) => (best.length > Math.max(SHORT_LINE, line.length) ? line : best));
}

/** A bracket ties a run to the item under it. A run that stands apart from its owner gets a bar, and the owner's name. */
function drawRun(doc: Text, { from, to, owner, stands }: OwnedRun, inView: InView): Drawn {
  const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
  const tint = `tint-${owner.tint}`;
  const attributes = { "data-owner": owner.label, "data-stands": stands };
  const label = Decoration.line({ attributes }).range(labelledLine(doc, first.number, last.number).from);
  if (stands === "beside") return [label];
  if (stands === "apart") return [label, ...lined(doc, { from, to }, inView, `tie tie-apart ${tint}`)];
  return [
    label,
    ...lined(doc, { from, to: last.to + 2 }, inView, `tie ${tint}`),
    ...lined(doc, { from, to: from }, inView, "tie-start"),
    ...lined(doc, { from: last.to + 1, to: last.to + 1 }, inView, "tie-end"),
  ];
}

const ties = askingOverlay("owners", {
  request: ({ from, to }) => ({ from, to }),
  draw: (doc, runs, inView) => runs.flatMap((run) => drawRun(doc, run, inView)),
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

export const ownership: Extension = [ties, ruleOnHover, pointedAt];
