import { useEffect, useState } from "react";
import { store } from "../../session/store";
import { openFile } from "./open";

/** Opens a file that is dropped anywhere on the page, but for a part that takes drops itself. */
export function DropTarget() {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsOver(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      const [file, ...others] = event.dataTransfer.files;
      const isTaken = event.target instanceof Element && event.target.closest("[data-takes-drops]");
      if (event.type !== "drop" || !file || isTaken) return;
      if (others.length === 1) store.setState({ dialog: { kind: "two-files", files: [file, ...others] } });
      else void openFile(file);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { signal: listeners.signal });
    }
    return () => listeners.abort();
  }, []);
  return (
    isOver && (
      <div className="drop-target">Drop a file to open it, or two to compare them. They stay in this browser.</div>
    )
  );
}
