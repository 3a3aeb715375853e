import type { Extension, Text } from "@codemirror/state";
import { Decoration } from "@codemirror/view";
import { Glyph } from "../../editor/invisibles";
import { BOM } from "../../editor/line-endings";
import { askingOverlay, type Drawn, marked } from "../../editor/overlay";
import { store } from "../../session/store";
import type { Side } from "../../shared/sides";
import type { OwnedSpan } from "./types";

const NAMES: Record<string, string> = { " ": "Space", "\t": "Tab", "\n": "LF", "\r\n": "CRLF", [BOM]: "BOM" };

function drawRun(doc: Text, { from, to, owner }: OwnedSpan): Drawn {
  return [...doc.sliceString(from, to).matchAll(/[ \t\uFEFF]|\r?\n/g)].flatMap(({ 0: found, index }) => {
    const at = from + index;
    const name = NAMES[found] ?? "";
    const title = `${name}, part of ${owner.label}`;
    if (found === " " || found === "\t") {
      const className = `${found === " " ? "space" : "tab"} tint-${owner.tint}`;
      return marked(doc, { from: at, to: at + 1 }, { class: className, attributes: { title } });
    }
    const widget = new Glyph(found === BOM ? name : `${name} ${owner.label}`, `glyph tint-${owner.tint}`);
    return Decoration.widget({ widget, side: found === BOM ? -1 : 1 }).range(
      found === BOM ? at : at + found.length - 1,
    );
  });
}

/** While the switch is on: spaces, tabs, line endings and the byte-order mark, each with the item that has it. */
export function whitespace(side: Side): Extension {
  return askingOverlay("whitespace", {
    fields: ["showWhitespace"],
    request: ({ parts }) => (store.getState().showWhitespace ? { side, parts } : undefined),
    draw: (doc, runs) => runs.flatMap((run) => drawRun(doc, run)),
  });
}
