import { Compartment, EditorState } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { useLayoutEffect, useRef, useState } from "react";
import { basics } from "../../editor/basics";
import { toml } from "../../editor/languages";
import type { DiffLine, Fault, Verdict } from "../../repro/comparison";
import { bufferOf } from "../../session/buffer";
import { differingPart } from "../../shared/differing-part";
import { outputLineOf, outputMarks } from "./output-marks";

const marks = new Compartment();

interface Props {
  verdict: Verdict;
  diff: readonly DiffLine[];
  chosen: Fault | undefined;
}

/** A tool's output, which can be read and searched but not changed. */
export function OutputEditor({ verdict, diff, chosen }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  useLayoutEffect(() => {
    const extensions = [basics("Result"), toml, lineNumbers(), EditorState.readOnly.of(true), marks.of([])];
    const made = new EditorView({ extensions, parent: host.current as HTMLElement });
    setView(made);
    return () => made.destroy();
  }, []);
  useLayoutEffect(() => {
    const text = verdict.result ?? "";
    const decorations = outputMarks(bufferOf(text).text, verdict, diff, chosen);
    view?.dispatch({
      changes: differingPart(view.state.doc.toString(), text),
      effects: marks.reconfigure(EditorView.decorations.of(decorations)),
    });
  }, [view, verdict, diff, chosen]);

  const shown = chosen ?? verdict.faults[0];
  const line = shown ? outputLineOf(shown, verdict) : diff.find(({ result }) => result)?.result;
  useLayoutEffect(() => {
    if (!view || !line) return;
    const { doc } = view.state;
    view.dispatch({ effects: EditorView.scrollIntoView(doc.line(Math.min(line, doc.lines)).from, { y: "center" }) });
  }, [view, line]);
  return <div className="editor" ref={host} />;
}
