import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { closeDialog } from "../../state/store";
import { IconButton } from "../parts/Icon";

export function Modal({ title, children, buttons }: { title: string; children: ReactNode; buttons?: ReactNode }) {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, unlike mere removal, hands the focus back.
    return () => element?.close();
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} closedby="any" onCancel={closeDialog}>
      <div className="bar">
        <h2 id={id}>{title}</h2>
        <IconButton icon="close" label="Close" onClick={closeDialog} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="body" tabIndex={0}>
        {children}
      </div>
      {buttons && <div className="buttons">{buttons}</div>}
    </dialog>
  );
}
