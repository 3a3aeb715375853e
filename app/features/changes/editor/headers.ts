import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { element } from "../../../editor/element";
import { following } from "../../../editor/following";
import { askCurrent, isSettled } from "../../../session/client/engine";
import { goTo } from "../../../session/editing";
import { latestOnly } from "../../../session/scheduling";
import type { Side } from "../../../shared/sides";
import type { Header } from "../types";
import { isFolded } from "./folding";
import { CONTEXT } from "./stretches";

/** Its height is also in styles/changes.css. */
export const STICKY_HEIGHT = 24;
/** A lower pane needs all of its lines. */
const LOWEST_WITH_STICKY = 160;

/** An element that names the table at an offset, provided that its header is hidden, as all before `hiddenUpTo` is. */
interface Label {
  dom: Element;
  at: number;
  hiddenUpTo: number;
}

function foldLabels(view: EditorView): Label[] {
  const { doc } = view.state;
  return [...view.contentDOM.querySelectorAll(".fold .header")].map((dom) => {
    const { to } = view.lineBlockAt(view.posAtDOM(dom));
    const lineAboveChange = doc.line(Math.min(doc.lineAt(to).number + CONTEXT, doc.lines));
    return { dom, at: lineAboveChange.from, hiddenUpTo: to >= doc.length - 1 ? 0 : to };
  });
}

function stickyLabel(view: EditorView, dom: Element): Label {
  const { scrollTop, clientHeight } = view.scrollDOM;
  const isWanted = scrollTop > 0 && clientHeight >= LOWEST_WITH_STICKY;
  const { from } = view.lineBlockAtHeight(scrollTop - view.documentPadding.top + STICKY_HEIGHT);
  // A fold's bar has its own label.
  return { dom, at: from, hiddenUpTo: isWanted && !isFolded(view.state, from) ? from : 0 };
}

function fill(dom: Element, header: Header | undefined): void {
  if (dom.textContent === (header ? `${header.text} ${header.name}` : "")) return;
  dom.replaceChildren(...(header ? [element("b", "tok-header", header.text), ` ${header.name}`] : []));
}

/** Keeps in sight the header of the table in view: at the top of the pane, and on each fold that hides one. */
export function headersInSight(side: Side): Extension {
  const sticky = Object.assign(element("div", "header sticky-header"), {
    ariaHidden: "true",
    title: "Go to the header",
  });
  let measured = { labels: [] as Label[], gutter: 0 };
  const name = latestOnly(async () => {
    const { labels, gutter } = measured;
    const wanted = labels.filter(({ hiddenUpTo }) => hiddenUpTo > 0);
    const headers = wanted.length ? await askCurrent("headers", { side, offsets: wanted.map(({ at }) => at) }) : [];
    if (!headers) return;
    sticky.style.setProperty("--gutter", `${gutter}px`);
    for (const label of labels) {
      const header = headers[wanted.indexOf(label)];
      fill(label.dom, header && header.from < label.hiddenUpTo ? header : undefined);
      if (header && label.dom === sticky) sticky.onclick = () => goTo(side, { from: header.from, to: header.from });
    }
  });
  const read = (view: EditorView) => {
    measured = { labels: [stickyLabel(view, sticky), ...foldLabels(view)], gutter: view.contentDOM.offsetLeft };
  };
  const write = (_: unknown, view: EditorView) => {
    if (sticky.parentNode !== view.dom) view.dom.append(sticky);
    if (isSettled()) name();
  };
  // The labels are found when the editor measures itself, as that lays the page out anyway.
  const start = (view: EditorView) => view.requestMeasure({ key: sticky, read, write });
  return [
    following(["analysis"], start, ({ viewportChanged, geometryChanged }) => viewportChanged || geometryChanged),
    EditorView.domEventObservers({ scroll: (_, view) => start(view) }),
    EditorView.cursorScrollMargin.of({ x: 5, y: STICKY_HEIGHT + 4 }),
  ];
}
