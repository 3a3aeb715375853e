import { useEffect, useState } from "react";
import { store } from "../../session/store";
import { canTypeInResult } from "../../session/typing";
import { typeWholeResult } from "../typing/result-editor";
import { openFile, readText } from "./open";

const WORDS = {
  page: "Drop a file to open it, or two to compare them. They stay in this browser.",
  result: "Drop the changed file on Result, to get the edits that turn the source into it.",
};

/** A newcomer drops a first file on the middle of the page, which is Result, and means to open it. */
function isOnResult({ target, dataTransfer }: DragEvent): boolean {
  const state = store.getState();
  const { source, work } = state;
  const hasOwnSource = source.text.length > 0 && (!work.example || work.draft.isEdited);
  const isOver = target instanceof Element && !!target.closest(".pane-result");
  return isOver && hasOwnSource && canTypeInResult(state) && dataTransfer?.items.length === 1;
}

async function typeFile(file: File): Promise<void> {
  const { work } = store.getState();
  const text = await readText(file);
  if (text !== undefined && store.getState().work === work) typeWholeResult(text);
}

/** Takes a file that is dropped anywhere on the page, but for a part that takes drops itself. */
export function DropTarget() {
  const [over, setOver] = useState<keyof typeof WORDS>();
  useEffect(() => {
    const listeners = new AbortController();
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      const isOver = event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null);
      setOver(isOver ? (isOnResult(event) ? "result" : "page") : undefined);
      const [file, ...others] = event.dataTransfer.files;
      const isTaken = event.target instanceof Element && event.target.closest("[data-takes-drops]");
      if (event.type !== "drop" || !file || isTaken) return;
      if (others.length === 1) store.setState({ dialog: { kind: "two-files", files: [file, ...others] } });
      else void (isOnResult(event) ? typeFile : openFile)(file);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { signal: listeners.signal });
    }
    return () => listeners.abort();
  }, []);
  return over && <div className="drop-target">{WORDS[over]}</div>;
}
