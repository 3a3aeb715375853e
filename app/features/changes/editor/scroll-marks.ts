import type { Extension } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { element } from "../../../editor/element";
import { following } from "../../../editor/following";
import { store } from "../../../session/store";
import { changeSpan, changesBefore, countChanges } from "../../../shared/change-map";
import type { Side } from "../../../shared/sides";
import { figure } from "../../../shared/wording";
import { changesState, editChanges, shownChanges } from "../changes";
import { goToChange } from "./navigation";

/** The height of the least mark. Changes that lie closer share one, so there are never more marks than fit. */
const LEAST = 4;

interface Mark {
  index: number;
  top: number;
  height: number;
  className: string;
}

function marksOf(view: EditorView, side: Side): Mark[] {
  const state = store.getState();
  const map = side === "result" ? shownChanges(state) : editChanges(state);
  const current = map === shownChanges(state) ? (changesState.getState().current ?? -1) : -1;
  const room = view.scrollDOM.clientHeight;
  const scale = room / view.contentHeight;
  const blockAt = (at: number) => view.lineBlockAt(Math.min(at, view.state.doc.length));
  const marks: Mark[] = [];
  for (let index = 0; scale > 0 && scale < 1 && index < countChanges(map); ) {
    const { from, to } = changeSpan(map, side, index);
    const top = Math.min(Math.round(blockAt(from).top * scale), room - LEAST);
    const height = Math.max(LEAST, Math.round(blockAt(Math.max(from, to - 1)).bottom * scale) - top);
    const below = top + height < room ? view.lineBlockAtHeight((top + height) / scale).from : Infinity;
    const next = Math.max(index + 1, changesBefore(map, side, below));
    const [gone, come] = [changeSpan(map, "source", index), changeSpan(map, "result", index)];
    const kind = gone.from === gone.to ? "added" : come.from === come.to ? "removed" : "replaced";
    marks.push({ index, top, height, className: index <= current && current < next ? `${kind} current` : kind });
    index = next;
  }
  return marks;
}

function drawMark({ index, top, height, className }: Mark, side: Side): HTMLElement {
  const mark = element("div", className);
  mark.style.cssText = `top: ${top}px; height: ${height}px`;
  if (side === "source" && changesState.getState().against !== "source") return mark;
  mark.title = `Change ${figure(index + 1)}`;
  mark.onclick = () => goToChange(index);
  return mark;
}

/** Beside the scrollbar, a mark for each change. */
export function scrollMarks(side: Side): Extension {
  const lane = Object.assign(element("div", "scroll-marks"), { ariaHidden: "true" });
  let drawn = "";
  const write = (marks: Mark[], view: EditorView) => {
    const signature = JSON.stringify([marks, changesState.getState().against]);
    if (lane.parentNode !== view.dom) view.dom.append(lane);
    if (signature !== drawn) lane.replaceChildren(...marks.map((mark) => drawMark(mark, side)));
    drawn = signature;
  };
  return following(
    ["analysis", changesState.fields("against", "current")],
    (view) => view.requestMeasure({ key: lane, read: () => marksOf(view, side), write }),
    ({ geometryChanged }) => geometryChanged,
  );
}
