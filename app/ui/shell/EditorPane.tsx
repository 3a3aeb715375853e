import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { EditorName } from "../../session/store";
import { mountEditor } from "./editors";

interface Props {
  editor: EditorName;
  title: string;
  note?: ReactNode;
  controls: ReactNode;
  banner?: ReactNode;
  /** What goes under the editor. */
  children?: ReactNode;
}

export function EditorPane({ editor, title, note, controls, banner, children }: Props) {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => mountEditor(editor, host.current as HTMLElement), [editor]);
  return (
    <div className={`pane pane-${editor}`}>
      <div className="bar">
        <h2>{title}</h2>
        <span className="note">{note}</span>
        {controls}
      </div>
      {banner}
      <div className="editor" ref={host} />
      {children}
    </div>
  );
}
